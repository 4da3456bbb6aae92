select property.name
from properties property
where property.kind = :kind and fold(property.name) = fold(:name)
  and (property.type, property.unit) is distinct from (:type, :unit)
  and exists (
    select from property_values stored
    where stored.property = property.name
      and :kind = case when stored.material = '' then stored.kind else 'lot' end)
