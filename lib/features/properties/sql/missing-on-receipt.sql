select property.name
from properties property
where property.kind = 'lot' and property.required and not property.retired
  and fn.property_applies(property.applies_to, (:arrived.material)[1])
  and not exists (select from :new_values sent where sent.name = property.name and sent.value is not null)
