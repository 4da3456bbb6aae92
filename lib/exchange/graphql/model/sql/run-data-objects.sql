-- A run's own properties, then the latest entry in each field of its instructions.
select run.id as run, datum.*
from runs run
cross join lateral (
  select
    stored.property as id, stored.property as label, stored.value,
    case when property.type in ('integer', 'decimal') then stored.amount end as number,
    property.unit, 0 as sheet, 0 as item, 0 as position
  from property_values stored
  join properties property on (property.kind, property.name) = (stored.kind, stored.property)
  where (stored.kind, stored.record, stored.material, stored.serial) = ('run', run.id::text, '', '')
  union all
  select
    concat_ws('/', entry.code, entry.item, field ->> 'key'), field ->> 'label',
    entry.entered ->> (field ->> 'key'),
    case when field ->> 'type' in ('number', 'formula')
      then (entry.entered ->> (field ->> 'key'))::numeric end,
    field ->> 'unit', copy.position + 1, entry.item, listed.position
  from (
    select distinct on (code, item) code, item, entered from instruction_entries
    where run_id = run.id order by code, item, revision desc) entry
  join run_instructions copy on (copy.run_id, copy.code) = (run.id, entry.code)
  join instructions instruction on (instruction.code, instruction.version) = (copy.code, copy.version)
  cross join jsonb_path_query(
    instruction.sections, '$[*].items[*] ? (@.number == $item).fields[*]',
    jsonb_build_object('item', entry.item)) with ordinality as listed(field, position)
  where entry.entered ? (field ->> 'key')) datum
