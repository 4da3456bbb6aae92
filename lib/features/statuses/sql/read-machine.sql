select
  definition || jsonb_build_object('name', name, 'materials', array(
    select material from material_machines where machine = state_machines.name order by 1)) as record,
  version, command_seq
from state_machines
where fold(name) = fold(:name)
