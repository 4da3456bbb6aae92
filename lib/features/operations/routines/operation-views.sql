-- An operation's version as one document, which is how tablets and the audit trail hold it.
create or replace view fn.operation_views as
select
  operation.code, operation.version, operation.is_current, operation.command_seq, operation.stamp,
  jsonb_build_object(
    'code', operation.code, 'version', operation.version, 'name', operation.name,
    'equipment', operation.equipment,
    'signOff', case when operation.sign_off_role is not null then jsonb_build_object(
      'role', operation.sign_off_role, 'meaning', operation.sign_off_meaning) end,
    'slots', array(
      select jsonb_build_object(
        'name', slot.name, 'role', slot.role, 'material', slot.material, 'unit', slot.unit,
        'location', slot.location, 'source', slot.source,
        'quantity', trim_scale(slot.quantity)::text, 'linked', slot.linked,
        'optional', slot.optional, 'kind', slot.kind, 'prefix', slot.prefix)
      from operation_slots slot
      where slot.operation = operation.code and slot.version = operation.version
      order by slot.position)
  ) as record
from operations operation;
