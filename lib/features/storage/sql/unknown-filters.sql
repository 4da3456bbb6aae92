-- A misspelt filter must not read as "none in stock".
select field, value
from (values
  ('material', :material::text, exists (select from materials where fold(code) = fold(:material))),
  ('location', :location::text, fn.find_equipment(:location) is not null),
  ('person', :person::text, exists (
    select from accounts where fold(login) = fold(:person) or id::text = :person)),
  ('materialClass', :material_class::text, exists (
    select from fn.classes_within('material', :material_class))),
  ('locationClass', :location_class::text, exists (
    select from fn.classes_within('equipment', :location_class))),
  ('personClass', :person_class::text, exists (
    select from fn.classes_within('person', :person_class)))
) filter(field, value, is_known)
where value is not null and not is_known
