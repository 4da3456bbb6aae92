select name as key, stamp, true as kept,
  definition || jsonb_build_object('name', name, 'version', version, 'materials', array(
    select material from material_machines where machine = state_machines.name order by 1)) as value
from state_machines
