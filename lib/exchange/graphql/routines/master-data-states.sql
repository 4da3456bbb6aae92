-- What all master data that can be hidden has in common.
create or replace view fn.master_data_states as
select
  record.kind, record.key, record.first_saved_at as created_at, hidden.hidden_at,
  (select recorded_at from commands
    where seq = greatest(
      case when record.version > 1 then record.command_seq end, hidden.command_seq)) as changed_at
from (
  select 'material' as kind, code as key, version, command_seq, first_saved_at from materials
  union all
  select 'equipment', id, version, command_seq, first_saved_at from equipment
  union all
  select kind || '-class', code, version, command_seq, first_saved_at from classes) record
left join hidden_records hidden using (kind, key);
