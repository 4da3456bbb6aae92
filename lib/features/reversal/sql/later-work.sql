-- The later commands that depend on this one; docs/lots.md gives the rules in words.
-- "+ 0" keeps each probe on the lot's index, so that unrelated work costs nothing.
-- "offset 0" keeps a subquery a probe, however few reversals there were when it was planned.
with later(seq, lot_id) as (
  select movement.command_seq, movement.lot_id
  from :watched watched
  join movements movement
    on movement.lot_id = watched.lot_id and movement.command_seq + 0 > :reversed.seq
  where case watched.part
    when 'short' then movement.quantity < 0 or movement.second_quantity < 0
    when 'reworked' then movement.quantity < 0 or movement.kind = 'produce'
    when 'stock' then movement.kind = 'adjust'
    when 'shipped' then movement.kind = 'return'
    else watched.part in ('created', 'changed', 'released')
  end and (watched.part = 'short'
    or not exists (select from reversals where command_seq = movement.command_seq offset 0))

  union all
  select change.command_seq, change.lot_id
  from :watched watched
  join lot_changes change
    on change.lot_id = watched.lot_id and change.command_seq + 0 > :reversed.seq
  where case watched.part
    when 'stock' then change.became_container or change.new_status = 'terminated'
      or (change.new_status <> change.old_status and change.new_parent_id is not null)
    when 'released' then (change.new_parent_id is distinct from change.old_parent_id
      or change.new_status <> change.old_status)
      and not exists (select from reversals where command_seq = change.command_seq offset 0)
    -- A lot that merely reopened when an earlier draw was reversed is no obstacle.
    else watched.part in ('created', 'changed', 'around') and not (
      change.old_status in ('shipped', 'scrapped') and change.new_status in ('active', 'complete')
      and change.new_parent_id is not distinct from change.old_parent_id
      and exists (select from reversals where command_seq = change.command_seq offset 0))
  end

  union all
  select joined.command_seq, watched.lot_id
  from :watched watched
  join lot_changes joined
    on joined.new_parent_id = watched.lot_id and joined.command_seq + 0 > :reversed.seq
    and joined.new_parent_id is distinct from joined.old_parent_id
  where watched.part in ('created', 'container', 'released')

  union all
  select taken.command_seq, watched.lot_id
  from :watched watched
  join lot_changes taken
    on taken.old_parent_id = watched.lot_id and taken.command_seq + 0 > :reversed.seq
    and taken.new_parent_id is distinct from taken.old_parent_id
  where watched.part = 'container'
    and not exists (select from reversals where command_seq = taken.command_seq offset 0)

  union all
  select link.command_seq, link.lot_id
  from :watched watched
  join links link on link.lot_id = watched.lot_id and link.command_seq > :reversed.seq
  where watched.part = 'created' and link.reversed_by is null

  -- A recall's hold is no obstacle: the recall has such a reversal signed instead.
  union all
  select held.command_seq, held.lot_id
  from :watched watched
  join held_lots held on held.lot_id = watched.lot_id and held.command_seq + 0 > :reversed.seq
  where watched.part in ('created', 'regrouped', 'around') and held.hold_id = any(array(
    select hold_id from held_lots where lot_id = held.lot_id and released_seq is null))
    and (select source from holds where id = held.hold_id) <> 'recall'

  -- Its own holds, where they have since been passed on or lifted.
  union all
  select seq, held.lot_id
  from holds hold
  cross join lateral (select * from held_lots where hold_id = hold.id offset 0) held
  cross join lateral (values (held.command_seq), (held.released_seq)) event(seq)
  where hold.command_seq = :reversed.seq and seq > :reversed.seq

  -- Parts that are still held must not flow back into a lot that was released without them,
  -- nor a lot into a container that was.
  union all
  select held.released_seq, held.lot_id
  from :watched watched
  join held_lots held on held.lot_id = watched.lot_id and held.released_seq + 0 > :reversed.seq
  where watched.part = 'around' or (:reversed.type = 'lot.split' and watched.part = 'stock'
    and held.hold_id in (select unnest(:opened.hold_id)))
)
select
  work.id as command, work.type, translate(work.type, '.-', '__') as kind, work.actor_name as who,
  work.occurred_at as time,
  to_char(work.occurred_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI "UTC"') as "when",
  (select name from lots where id = dependent.lot_id) as name
from (select distinct on (seq) seq, lot_id from later order by seq, lot_id) dependent
-- Left to itself, a plan made in a young plant walks through every command instead.
cross join lateral (select * from commands where seq = dependent.seq offset 0) work
-- A later command and its reversal cancel out.
where not exists (select from reversals where reversed_seq = work.seq offset 0)
  and not exists (
    select from reversals where command_seq = work.seq and reversed_seq + 0 > :reversed.seq offset 0)
order by work.seq desc
