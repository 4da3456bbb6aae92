create or replace view fn.revisions as
select 'operation' as kind, code, version, is_current, command_seq, record from fn.operation_views
union all
select 'workflow', code, version, is_current, command_seq, record from fn.workflow_views
union all
select 'instruction', code, version, is_current, command_seq, jsonb_build_object(
  'code', code, 'version', version, 'name', name, 'sections', sections)
from instructions
union all
select 'bill', code, version, is_current, command_seq, jsonb_build_object(
  'code', code, 'version', version, 'material', material,
  'quantity', trim_scale(quantity)::text, 'lines', lines, 'isDefault', is_default)
from bills;
