-- A suspect's score is the share of bad lots that it is behind, less the share of good ones. Of
-- equal scores the one behind more bad lots comes first, then the one nearest to them.
with sample(id, is_bad) as (
  select unnest(:bad::uuid[]), true union all select unnest(:good::uuid[]), false
), behind as materialized (
  select sample.id as sample_id, sample.is_bad, source.id, source.position
  from sample
  cross join lateral unnest(fn.walk(array[sample.id], 'backward')) with ordinality source(id, position)
), made_on as materialized (
  select source.id, activity.equipment
  from (select distinct id from behind) source
  cross join lateral (
    select activity_id from links
    where lot_id = source.id and role = 'output' and reversed_by is null offset 0) link
  cross join lateral (select equipment from activities where id = link.activity_id offset 0) activity
  where activity.equipment is not null
), counted as (
  select
    id as lot_id, null as equipment, count(*) filter (where is_bad) as bad,
    count(*) filter (where not is_bad) as good, min(position) filter (where is_bad) as distance
  from behind
  group by id
  having bool_or(is_bad and id <> sample_id)
  union all
  select
    null, equipment, count(distinct sample_id) filter (where is_bad),
    count(distinct sample_id) filter (where not is_bad), min(position) filter (where is_bad)
  from behind join made_on using (id)
  group by equipment
  having bool_or(is_bad)
)
select
  case when lot_id is null then 'equipment' else 'lot' end as kind,
  coalesce(lot.name, place.path, counted.equipment) as name, lot.material, lot.supplier,
  bad::integer, good::integer, count(*) over ()::integer as total
from counted
left join lateral (select * from lots where id = counted.lot_id offset 0) lot on true
left join equipment place on place.id = counted.equipment
where lot.is_container is not true
order by
  bad * greatest(cardinality(:good::uuid[]), 1) - good * cardinality(:bad::uuid[]) desc, bad desc,
  distance, 1 desc, 2
limit :limit
