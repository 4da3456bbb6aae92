select *
from unnest(:arrived.problem, :arrivals.name, :arrivals.material, :arrivals.unit, :arrived.unit)
  as arrival(code, name, material, unit, expected)
where code is not null
