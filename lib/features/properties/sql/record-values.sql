-- A retired property shows only where it has a value.
select property.name, property.type, property.unit, property.required, property.retired, stored.value
from fn.property_record(:kind, :record) owner
join properties property on property.kind = :kind
left join property_values stored
  on (stored.kind, stored.record, stored.material, stored.property) = (:kind, owner, '', property.name)
where owner is not null
  and (stored.value is not null
    or (not property.retired and fn.property_applies(property.applies_to, fn.property_scope(:kind, owner))))
order by fold(property.name)
