-- Each lot on which later work could depend on the command, and the part that the lot played.
select lot_id, part
from :undone undone
cross join lateral (
  values
    ('created', is_created),
    ('changed', is_changed and not is_created),
    ('regrouped', regrouped),
    ('stock', not is_created and (quantity <> 0 or was_produced is not null)),
    ('reworked', was_produced and not is_created),
    ('shipped', was_shipped),
    ('short', is_short)
) played(part, applies)
where applies
union all
-- The containers that lots would go back into.
select id, 'around'
from unnest(fn.with_containers(array(
  select distinct parent_id from :undone undone where regrouped and parent_id is not null))) id
union all
select distinct lot_id, 'released' from :released released
union all
select lot_id, 'container'
from fn.families_of(array(select lot_id from :undone undone where is_changed and is_container))
