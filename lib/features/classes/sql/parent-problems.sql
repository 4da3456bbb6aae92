with recursive above as (
  select code, parent from classes where kind = :kind and fold(code) = fold(:parent)
  union all
  select outer_class.code, outer_class.parent
  from above join classes outer_class on outer_class.kind = :kind and outer_class.code = above.parent
)
select problem as code, :parent as class, :code as name, :limit as "limit"
from (
  select case
    when fold(:parent) = fold(:code) or exists (select from above where fold(code) = fold(:code))
      then 'class.circle'
    when not exists (select from above) then 'class.unknown'
    when (select count(*) from above)
      + (select coalesce(max(depth), 1) from fn.classes_within(:kind, :code)) > :limit
      then 'class.too-deep'
  end as problem
) checked
where problem is not null
