-- A later version keeps the first one's spelling of the code.
with added as (
  insert into operations (code, version, name, equipment, sign_off_role, sign_off_meaning, command_seq)
  values (
    coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, :name,
    array(select distinct fn.find_equipment(path) from :equipment sent),
    :sign_off_role, :sign_off_meaning, :command.seq)
  returning code, version
)
insert into operation_slots (
  operation, version, position, name, role, material, unit, location, source, quantity, linked,
  optional, kind, prefix)
select
  added.code, added.version, position, name, role, material, unit, location, source, quantity,
  array(select jsonb_array_elements_text(linked)), optional, kind, prefix
from added, :resolved slot
