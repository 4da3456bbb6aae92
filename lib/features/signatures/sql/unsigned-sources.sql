-- Walks back through splits, merges and blends by activity, so each is visited once however many lots
-- it made. What entered a lot only after a part had left it is not in that part.
with recursive regroupings(id) as (
  select activity.id
  from :draws draw
  cross join lateral (
    select * from links where lot_id = draw.lot_id and role = 'output' offset 0) made
  cross join lateral (select * from activities where id = made.activity_id offset 0) activity
  where activity.kind in ('split', 'merge', 'blend')
    and activity.reversed_by is null and made.reversed_by is null
  union
  select activity.id
  from regroupings later
  cross join lateral (
    select * from links where activity_id = later.id and role = 'input' offset 0) taken
  cross join lateral (
    select * from links where lot_id = taken.lot_id and role = 'output' offset 0) made
  cross join lateral (select * from activities where id = made.activity_id offset 0) activity
  where activity.kind in ('split', 'merge', 'blend') and made.command_seq <= taken.command_seq
    and activity.reversed_by is null and made.reversed_by is null and taken.reversed_by is null
),
sources(lot_id, before_seq) as (
  select draw.lot_id, :command.seq from :draws draw
  union
  select taken.lot_id, taken.command_seq
  from regroupings regrouping
  cross join lateral (
    select * from links where activity_id = regrouping.id and role = 'input' offset 0) taken
  where taken.reversed_by is null
),
-- A correction replaces the run's links, so it is the earliest that dates the lot's making.
makings as materialized (
  select source.lot_id, source.before_seq, run.id as run_id, run.name
  from sources source
  cross join lateral (
    select * from links where lot_id = source.lot_id and role = 'output' offset 0) made
  cross join lateral (select * from activities where id = made.activity_id offset 0) run
  where run.kind = 'run' and run.reversed_by is null and made.command_seq <= source.before_seq
),
-- Asked once for each run, however many serials it made.
unsigned as materialized (
  select run_id from (select distinct run_id from makings offset 0) runs where fn.is_unsigned(run_id)
)
select
  lot.name, making.name as operation, making.run_id as run,
  bool_or(making.before_seq = :command.seq) as direct
from makings making
cross join lateral (select name from lots where id = making.lot_id offset 0) lot
where making.run_id in (select run_id from unsigned)
group by lot.name, making.run_id, making.name
order by lot.name, making.run_id
