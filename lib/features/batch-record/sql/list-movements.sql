-- A command's movements of one kind are one row, however many serials they cover.
select
  moved.kind, moved.name, moved.lots, moved.quantity, moved.unit, command.occurred_at as time,
  command.actor_name as by, coalesce(command.input ->> 'reason', command.input ->> 'customer') as note,
  command.type = 'command.reverse' as "isReversal"
from (
  select
    movement.command_seq, movement.kind, lot.unit, min(lot.name) as name,
    count(distinct lot.id)::integer as lots, trim_scale(sum(movement.quantity))::text as quantity
  from movements movement
  join lots lot on lot.id = movement.lot_id
  where movement.lot_id = any(:lot_ids::uuid[])
  group by movement.command_seq, movement.kind, lot.unit, movement.quantity < 0) moved
join commands command on command.seq = moved.command_seq
order by moved.command_seq, moved.quantity::numeric
