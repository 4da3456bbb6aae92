select
  stored.property as id, stored.property as label, stored.value,
  case when property.type in ('integer', 'decimal') then stored.amount end as number,
  property.unit, stored.kind, stored.record
from property_values stored
join properties property on (property.kind, property.name) = (stored.kind, stored.property)
where stored.material = '' and stored.serial = ''
