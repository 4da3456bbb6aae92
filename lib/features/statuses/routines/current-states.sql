create or replace view fn.current_states as
select
  lot.id as lot_id, lot.name, machine.name as machine, machine.definition,
  coalesce(state.status, machine.definition ->> 'initial') as status
from lots lot
join material_machines assigned on assigned.material = lot.material
join state_machines machine on machine.name = assigned.machine
left join lot_states state on state.lot_id = lot.id and state.machine = machine.name
where not lot.is_container;
