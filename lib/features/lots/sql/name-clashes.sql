-- Names that come twice or that a lot already has. A lot whose creation was reversed gives way.
select wanted.name, case when wanted.uses = 1 and lot.reversed_by is not null then lot.id end
  as yielding_id
from (
  select fold(name) as folded, min(name collate "C") as name, count(*) as uses
  from unnest(:names) name
  group by 1
) wanted
left join lots lot on fold(lot.name) = wanted.folded
where wanted.uses > 1 or lot.id is not null
