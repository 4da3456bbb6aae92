with worked as (
  select lot_id from links
  where activity_id = :reversed.activity_id and role = 'output' and kind = 'worked'
), family as (
  select lot_id from worked
  union
  select lot_id from fn.contents_of(array(select lot_id from worked))
), later(lot_id, seq) as (
  select change.lot_id, next.command_seq
  from progress_changes change
  join progress_changes next
    on next.lot_id = change.lot_id and next.command_seq > change.command_seq
  where change.command_seq = :reversed.seq and change.is_change and next.reversed_by is null
  -- A lot that was worked on has no movement to undo, yet what left it since carries that work.
  union all
  select lot_id, movement.command_seq
  from family
  join movements movement using (lot_id)
  where movement.command_seq + 0 > :reversed.seq and movement.quantity < 0
  union all
  select family.lot_id, link.command_seq
  from family
  cross join lateral (select * from links where lot_id = family.lot_id offset 0) link
  where link.command_seq > :reversed.seq and link.role = 'input' and link.reversed_by is null
)
select distinct on (command.seq)
  lot.name, command.type, command.id as command, command.actor_name as who,
  to_char(command.occurred_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI "UTC"') as "when"
from later
join commands command on command.seq = later.seq
join lots lot on lot.id = later.lot_id
where command.type <> 'command.reverse'
  and not exists (select from reversals where reversed_seq = command.seq)
order by command.seq desc
