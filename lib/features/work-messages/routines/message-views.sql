create or replace view fn.work_message_views as
select
  code, is_active, version, command_seq, stamp,
  jsonb_build_object(
    'code', code, 'text', text, 'material', material, 'order', order_code,
    'workflow', workflow, 'step', step, 'lotId', lot_id,
    'lot', (select name from lots where id = lot_id),
    'mailTo', recipients, 'hold', holds, 'record', is_recorded, 'active', is_active,
    'version', version) as record
from work_messages;
