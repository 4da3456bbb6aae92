-- The run's own, and those of each lot that it has made other than as scrap.
select distinct property.name
from properties property
cross join lateral (
  select '' as material, '' as serial
  where property.kind = 'run' and fn.property_applies(property.applies_to, :operation.code)
  union
  select lot.material, lot.id::text
  from links link
  join lots lot on lot.id = link.lot_id
  where property.kind = 'lot' and link.activity_id = :run_id and link.role = 'output'
    and link.kind in ('product', 'by-product') and link.reversed_by is null and not lot.is_container
    and fn.property_applies(property.applies_to, lot.material)
) asked
where property.kind in ('run', 'lot') and property.required and not property.retired
  and not exists (
    select from property_values stored
    where (stored.kind, stored.record, stored.material, stored.property)
      = ('run', :run_id::text, asked.material, property.name)
      and stored.serial in ('', asked.serial))
