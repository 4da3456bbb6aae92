select
  case when name is null then 'numbering.unknown' else 'lot.name-too-long' end as code,
  (:levels.rule)[depth] as rule, name, :name_limit as limit
from :tree lot
where name is null or length(name) > :name_limit
