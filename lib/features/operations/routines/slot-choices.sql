create or replace function fn.find_class(class_kind text, sent text) returns text
language sql stable strict
return (select code from classes where kind = class_kind and fold(code) = fold(sent));

-- Each thing that a slot names, or names a class of. A material slot has two: material and location.
create or replace function fn.slot_choices(slots jsonb, people jsonb, resources jsonb)
returns table (
  slot text, step text, template_slot text, role text, field text, kind text, member text, class text)
language sql immutable
begin atomic
  select
    entry ->> 'name', entry ->> 'step', entry ->> 'templateSlot', entry ->> 'role',
    choice.field, choice.kind, entry ->> choice.field, entry ->> (choice.field || 'Class')
  from (
    values
      (slots, 'material', 'material'), (slots, 'location', 'equipment'),
      (people, 'person', 'person'), (resources, 'equipment', 'equipment')
  ) choice (list, field, kind), jsonb_array_elements(choice.list) entry;
end;

-- Whether a material, equipment or login is what a slot names, or is in the class that it names.
create or replace function fn.fits_choice(kind text, given text, member text, class text)
returns boolean language plpgsql stable as $$
begin
  if class is null then return member is null or given is not distinct from member; end if;
  if kind = 'person' then
    given := (
      select id from accounts where accounts.kind = 'person' and fold(login) = fold(given));
  end if;
  return fn.in_class(kind, given, class);
end
$$;

create or replace function fn.runs_on(operation operations, equipment_id text) returns boolean
language plpgsql stable as $$
begin
  if equipment_id = any(operation.equipment) then return true; end if;
  return exists (
    select from unnest(operation.equipment_classes) class
    where fn.in_class('equipment', equipment_id, class));
end
$$;
