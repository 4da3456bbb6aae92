-- The first condition is checked once, so a plant with no machines reads no lots here.
select distinct state.name, state.status, :behaviour as behaviour
from :draws draw
cross join lateral (select * from fn.current_states where lot_id = draw.lot_id offset 0) state
where exists (select from material_machines)
  and state.definition -> 'statuses' @> jsonb_build_array(
    jsonb_build_object('name', state.status, 'blocks', jsonb_build_array(:behaviour)))
