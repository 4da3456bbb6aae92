-- A later version keeps the first one's spelling of the code.
insert into operations (
  code, version, name, equipment, equipment_classes, steps, slots, people, resources,
  sign_off_role, sign_off_meaning, online_only, known_lots_only, command_seq)
values (
  coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, :name,
  array(select distinct fn.find_equipment(path) from :equipment sent),
  array(select distinct fn.find_class('equipment', sent.code) from :equipment_classes sent),
  (
    select coalesce(jsonb_agg(jsonb_build_object(
      'name', step.name,
      'template', (
        select jsonb_build_object('code', template.code, 'version', template.version)
        from step_templates template
        where fold(template.code) = fold(step.template) and template.version = step.version)
    ) order by step.position), '[]')
    from :steps step
  ),
  :resolved.slots, :resolved.people, :resolved.resources,
  :sign_off_role, :sign_off_meaning, :online_only, :known_lots_only, :command.seq)
