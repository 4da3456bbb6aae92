-- Each name that was sent gives way to the stored code or id, or to null if there is none.
select
  (
    select coalesce(jsonb_agg(slot || jsonb_build_object(
      'material', material.code,
      'materialClass', fn.find_class('material', slot ->> 'materialClass'),
      'unit', coalesce(slot ->> 'unit', material.unit),
      'location', fn.find_equipment(slot ->> 'location'),
      'locationClass', fn.find_class('equipment', slot ->> 'locationClass'),
      'rule', (select code from numbering_rules where fold(code) = fold(slot ->> 'rule')),
      'serialRule', (select code from numbering_rules where fold(code) = fold(slot ->> 'serialRule'))
    ) order by position), '[]')
    from jsonb_array_elements(:slots) with ordinality sent (slot, position)
    left join materials material on fold(material.code) = fold(slot ->> 'material')
  ) as slots,
  (
    select coalesce(jsonb_agg(slot || jsonb_build_object(
      'person', (
        select login from accounts where kind = 'person' and fold(login) = fold(slot ->> 'person')),
      'personClass', fn.find_class('person', slot ->> 'personClass')
    ) order by position), '[]')
    from jsonb_array_elements(:people) with ordinality sent (slot, position)
  ) as people,
  (
    select coalesce(jsonb_agg(slot || jsonb_build_object(
      'equipment', fn.find_equipment(slot ->> 'equipment'),
      'equipmentClass', fn.find_class('equipment', slot ->> 'equipmentClass')
    ) order by position), '[]')
    from jsonb_array_elements(:resources) with ordinality sent (slot, position)
  ) as resources
