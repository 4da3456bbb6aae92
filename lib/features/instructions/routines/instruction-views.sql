create or replace view fn.instruction_views as
select
  code, version, is_current, command_seq, stamp,
  jsonb_build_object('code', code, 'version', version, 'name', name, 'sections', sections) as record
from instructions;

create or replace view fn.assignment_views as
select
  operation, version, command_seq, stamp,
  jsonb_build_object('operation', operation, 'instructions', instructions, 'version', version)
    as record
from operation_instructions;

create or replace view fn.run_copies as
select
  copy.run_id, copy.code, copy.version, copy.position, copy.stamp,
  jsonb_build_object(
    'run', copy.run_id, 'code', copy.code, 'version', copy.version, 'position', copy.position,
    'limits', copy.limits, 'aborted', copy.aborted,
    'entries', array(
      select jsonb_build_object(
        'item', item, 'revision', revision, 'values', entered, 'breaches', breaches,
        'comment', comment, 'reason', reason, 'by', entered_by, 'time', fn.utc_text(entered_at))
      from instruction_entries entry
      where entry.run_id = copy.run_id and entry.code = copy.code
      order by command_seq)
  ) as record
from run_instructions copy;

-- All that a run was told and all that was entered, or null where it has no instructions.
create or replace function fn.instruction_records(run_id uuid) returns jsonb
language sql stable
return (
  select jsonb_agg(copy.record || instruction.record order by copy.position)
  from fn.run_copies copy
  join fn.instruction_views instruction using (code, version)
  where copy.run_id = instruction_records.run_id);
