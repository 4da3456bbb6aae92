-- Names that come twice or that a lot already has. A lot whose creation was reversed gives way.
-- Sorting finds the repeats: the planner expects 200 different names, so a hash would keep growing.
select wanted.name, case when wanted.uses = 1 and lot.reversed_by is not null then lot.id end
  as yielding_id
from (
  select folded, min(name collate "C") as name, count(*) as uses
  from (select fold(name) as folded, name from unnest(:names) name order by 1) sorted
  group by folded
) wanted
left join lots lot on fold(lot.name) = wanted.folded
where wanted.uses > 1 or lot.id is not null
