-- Each lot on which later work could depend on the command, and the part that the lot played.
-- The parts are an array because a lateral "values" list is compiled again for every row.
select
  lot_id,
  unnest(array_remove(array[
    case when is_created then 'created' end,
    case when is_changed and not is_created then 'changed' end,
    case when regrouped then 'regrouped' end,
    case when not is_created and (quantity <> 0 or was_produced is not null) then 'stock' end,
    case when was_produced and not is_created then 'reworked' end,
    case when was_shipped then 'shipped' end,
    case when is_short then 'short' end
  ], null)) as part
from :undone undone
union all
-- The containers that lots would go back into.
select id, 'around'
from unnest(fn.with_containers(array(
  select distinct parent_id
  from unnest(:undone.parent_id, :undone.regrouped) as undone(parent_id, regrouped)
  where regrouped and parent_id is not null))) id
union all
select distinct lot_id, 'released' from :released released
union all
select lot_id, 'container'
from fn.families_of(array(
  select lot_id
  from unnest(:undone.lot_id, :undone.is_changed, :undone.is_container)
    as undone(lot_id, is_changed, is_container)
  where is_changed and is_container))
