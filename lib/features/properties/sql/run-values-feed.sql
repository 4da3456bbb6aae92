select run.id as key, run.stamp, run.status = 'open' and entered.list is not null as kept,
  jsonb_build_object('run', run.id, 'values', entered.list) as value
from runs run
cross join lateral (
  select jsonb_agg(
    jsonb_build_object('material', material, 'serial', serial, 'name', property, 'value', value)
    order by material, serial, property) as list
  from property_values
  where kind = 'run' and record = run.id::text
) entered
where run.stamp is not null
