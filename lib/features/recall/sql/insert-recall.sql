with listed as (
  insert into recall_roots (command_seq, recall_id, lot_id)
  select :command.seq, :recall_id, lot_id from :roots root where cardinality(:found.lot_id) > 0
)
insert into recalls (
  id, number, command_seq, is_mock, reason, names, root_count, supplier, material, equipment, period,
  started_at, opened_at, opened_by, summary)
values (
  :recall_id, :recall.number, :command.seq, :is_mock, :reason,
  array(select name from lots where id = any((:found.lot_id)[1:5]) order by fold(name)),
  coalesce(nullif(cardinality(:found.lot_id), 0), cardinality(:roots.lot_id)), :supplier, :material,
  fn.find_equipment(:equipment), tstzrange(:period_from, :period_to, '[]'),
  least(:started_at, :command.time), :command.time, :command.actor_name, :recall.summary)
