-- A copy keeps each of its template's slots, and takes nothing that the template would not.
select
  case
    when template.code is null then 'step-template.unknown'
    when copy.slot is null then 'step-template.slot-missing'
    else 'step-template.widened'
  end as code,
  step.name as step, coalesce(template.name, step.template) as template, step.version,
  coalesce(copy.slot, original.slot) as slot, coalesce(original.class, original.member) as allowed
from :steps step
left join step_templates template
  on fold(template.code) = fold(step.template) and template.version = step.version
left join fn.slot_choices(template.slots, template.people, template.resources) original on true
left join fn.slot_choices(:resolved.slots, :resolved.people, :resolved.resources) copy
  on (copy.step, copy.template_slot, copy.field) = (step.name, original.slot, original.field)
  and copy.role is not distinct from original.role
where step.template is not null and case
  when template.code is null then true
  when original.slot is null then false
  when copy.slot is null then true
  when copy.class is not null and original.class is not null
    then copy.class not in (select code from fn.classes_within(copy.kind, original.class))
  else not fn.fits_choice(copy.kind, copy.member, original.member, original.class)
end
