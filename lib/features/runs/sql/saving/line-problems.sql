with sent as (
  select distinct slot, 'input' as role, false as has_serials from :sent_inputs sent
  union all
  select distinct slot, 'output', has_serials from :sent_outputs sent where parent_position is null
)
select
  case when slot.name is null then 'slot.unknown' else 'slot.serials' end as code,
  sent.slot, sent.role, slot.source
from sent
left join operation_slots slot
  on (slot.operation, slot.version) = (:operation.code, :operation.version)
  and (slot.name, slot.role) = (sent.slot, sent.role)
where slot.name is null or sent.has_serials <> (slot.source = 'sublots')
union all
select 'run.step-unknown', sent.name, null, null
from :sent_steps sent, operations operation
where (operation.code, operation.version) = (:operation.code, :operation.version)
  and not operation.steps @> jsonb_build_array(jsonb_build_object('name', sent.name))
union all
select 'slot.unknown', sent.slot, sent.kind, null
from :sent_crew sent, operations operation
where (operation.code, operation.version) = (:operation.code, :operation.version)
  and not case sent.kind when 'person' then operation.people else operation.resources end
    @> jsonb_build_array(jsonb_build_object('name', sent.slot))
