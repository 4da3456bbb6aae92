-- For each lot, the containers that it has not been seen in yet and then its present one, so that
-- a trace lists them all. A lot has one container, so of several the latest counts. The plant's own
-- lots and containers are never moved by a file.
with child as (
  select lot.*
  from (select distinct unnest(:repacked.child_id) as id) asked
  cross join lateral (select id, parent_id, origin from lots where id = asked.id offset 0) lot
  where lot.origin = 'imported'
    and (select origin <> 'imported' from lots where id = lot.parent_id) is not true
),
visit as (
  select child.id as lot_id, child.parent_id as present_id, next.*
  from child
  cross join lateral (
    with stay as (
      select
        parent_id, ended_at,
        row_number() over (order by began_at, command_seq, event_position) as turn
      from fn.epcis_stays stay
      where child_id = child.id and (select origin = 'imported' from lots where id = stay.parent_id)
    )
    select parent_id, min(turn) as turn, false as is_shared
    from stay
    where not exists (
      select from (select * from lot_changes where lot_id = child.id offset 0) change
      where change.new_parent_id = stay.parent_id)
    group by parent_id
    union all
    select (array_agg(parent_id order by turn desc))[1], null, count(distinct parent_id) > 1
    from stay where ended_at is null
  ) next
),
move as (
  select
    lot_id, turn, parent_id, lag(parent_id, 1, present_id) over in_turn as old_parent_id,
    bool_or(is_shared) over (partition by lot_id) as is_shared
  from visit
  window in_turn as (partition by lot_id order by turn)
)
select lot_id, old_parent_id, parent_id, is_shared,
  lead(true) over (partition by lot_id order by turn) is null as is_last
from move
where parent_id is distinct from old_parent_id
order by lot_id, turn
