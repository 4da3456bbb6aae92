-- The sender lists every type that each value can be read as, since only here is the type known.
select
  coalesce(property.name, sent.name) as name, property.type, stored.value as old_value,
  case property.type
    when 'integer' then trim_scale(sent.amount)::text
    when 'decimal' then trim_scale(sent.amount)::text
    else sent.value
  end as value,
  case when property.type in ('integer', 'decimal', 'date-time') then sent.amount end as amount,
  case
    when property.name is null or not fn.property_applies(property.applies_to, :owner.scope)
      then 'property.unknown'
    when property.retired then 'property.retired'
    when sent.value is not null and not sent.types ? property.type then 'property.wrong-type'
  end as problem
from :sent_values sent
left join properties property
  on property.kind = :owner.property_kind and fold(property.name) = fold(sent.name)
left join property_values stored
  on (stored.kind, stored.record, stored.material, stored.serial, stored.property)
    = (:owner.kind, :owner.record, :owner.material, :owner.serial, property.name)
