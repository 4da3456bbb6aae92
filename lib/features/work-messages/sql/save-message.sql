insert into work_messages as old (
  code, text, material, order_code, workflow, step, lot_id, recipients, holds, is_recorded,
  is_active, command_seq)
values (
  :code, :text, :target.material, :target.order_code, :target.workflow, :target.step,
  :target.lot_id, :recipients.address, :hold, :record, :active, :command.seq)
on conflict (fold(code)) do update
set text = excluded.text, material = excluded.material, order_code = excluded.order_code,
  workflow = excluded.workflow, step = excluded.step, lot_id = excluded.lot_id,
  recipients = excluded.recipients, holds = excluded.holds, is_recorded = excluded.is_recorded,
  is_active = excluded.is_active,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
