with posted as (
  insert into movements (
    command_seq, occurred_at, lot_id, kind, quantity, second_quantity, location, site)
  values (
    :command.seq, :command.time, :lot.lot_id, :kind, :change.quantity, :change.second_quantity,
    :lot.location, fn.site_of(:lot.location))
)
update lots
set quantity = quantity + :change.quantity,
  second_quantity = second_quantity + coalesce(:change.second_quantity, 0),
  stamp = fn.restamp(stamp)
where id = :lot.lot_id
