-- Tablets keep a lot's progress only while it has stock.
update lot_progress set stamp = pg_current_xact_id()
where step is not null and lot_id in (
  select lot_id from movements where command_seq = :command.seq
  union
  select lot_id from lot_changes where command_seq = :command.seq)
