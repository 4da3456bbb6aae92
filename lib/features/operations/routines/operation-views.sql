-- An operation's version as one document, which is how tablets and the audit trail hold it.
create or replace view fn.operation_views as
select
  code, version, is_current, command_seq, stamp,
  jsonb_build_object(
    'code', code, 'version', version, 'name', name,
    'equipment', equipment, 'equipmentClasses', equipment_classes,
    'signOff', case when sign_off_role is not null then jsonb_build_object(
      'role', sign_off_role, 'meaning', sign_off_meaning) end,
    'onlineOnly', online_only, 'knownLotsOnly', known_lots_only,
    'steps', steps, 'slots', slots, 'people', people, 'resources', resources
  ) as record
from operations;

create or replace view fn.step_template_views as
select
  code, version, is_current, command_seq, stamp,
  jsonb_build_object(
    'code', code, 'version', version, 'name', name,
    'slots', slots, 'people', people, 'resources', resources
  ) as record
from step_templates;
