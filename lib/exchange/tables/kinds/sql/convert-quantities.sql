-- One row per quantity, in order. It is null where the two units cannot be converted.
select
  trim_scale(fn.convert(given.quantity, given.unit, coalesce(given.new_unit, material.unit)))::text
    as quantity,
  coalesce(given.new_unit, material.unit) as unit
from unnest(:materials::text[], :quantities::numeric[], :units::text[], :new_units::text[])
  with ordinality as given(material, quantity, unit, new_unit, position)
left join materials material on fold(material.code) = fold(given.material)
order by given.position
