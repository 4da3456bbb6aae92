select
  place.id, place.name, place.path, coalesce(setting.mode, 'free') as mode,
  setting.blend_prefix as "blendPrefix", coalesce(setting.version, 0) as version,
  coalesce(stocked.lots, 0)::integer as "lotCount"
from equipment place
left join storage_modes setting on setting.tank = place.id
left join (
  select location, count(*) as lots from lots
  where quantity > 0 and status in ('active', 'complete')
  group by location
) stocked on stocked.location = place.id
where (place.level = 'storage-unit' and not place.disabled) or setting.mode <> 'free'
order by fold(place.path)
