-- One statement, so that the order and the quantities are of one moment.
select
  place.name, coalesce(setting.mode, 'free') as mode,
  array(
    select to_jsonb(seen)
    from tank_entries entry
    join fn.lot_views seen on seen.id = entry.lot_id
    where entry.tank = place.id and entry.is_present and setting.mode <> 'single'
    order by entry.position) as lots
from equipment place
left join storage_modes setting on setting.tank = place.id
where place.id = fn.find_equipment(:tank)
