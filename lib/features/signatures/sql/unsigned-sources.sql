-- Walks back through splits, merges and blends by activity, so each is visited once however many lots
-- it made. What entered a lot only after a part had left it is not in that part.
with recursive regroupings(id) as (
  select activity.id
  from :draws draw
  join links made on made.lot_id = draw.lot_id and made.role = 'output'
  join activities activity on activity.id = made.activity_id
  where activity.kind in ('split', 'merge', 'blend')
    and activity.reversed_by is null and made.reversed_by is null
  union
  select activity.id
  from regroupings later
  join links taken on taken.activity_id = later.id and taken.role = 'input'
  join links made on made.lot_id = taken.lot_id and made.role = 'output'
  join activities activity on activity.id = made.activity_id
  where activity.kind in ('split', 'merge', 'blend') and made.command_seq <= taken.command_seq
    and activity.reversed_by is null and made.reversed_by is null and taken.reversed_by is null
),
sources(lot_id, before_seq) as (
  select draw.lot_id, :command.seq from :draws draw
  union
  select taken.lot_id, taken.command_seq
  from regroupings regrouping
  join links taken on taken.activity_id = regrouping.id and taken.role = 'input'
  where taken.reversed_by is null
)
select
  lot.name, run.name as operation, run.id as run,
  bool_or(source.before_seq = :command.seq) as direct
from sources source
join links made on made.lot_id = source.lot_id and made.role = 'output'
join activities run on run.id = made.activity_id
join lots lot on lot.id = source.lot_id
-- A correction replaces the run's links, so it is the earliest that dates the lot's making.
where run.kind = 'run' and run.reversed_by is null and made.command_seq <= source.before_seq
  and fn.is_unsigned(run.id)
group by lot.name, run.id
order by lot.name, run.id
