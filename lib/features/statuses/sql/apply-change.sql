with recorded as (
  insert into lot_state_changes (command_seq, lot_id, old_status, new_status, verb, reason)
  select :command.seq, lot_id, old_status, new_status, :verb, :reason from :planned planned
)
insert into lot_states (lot_id, machine, status)
select lot_id, machine, new_status from :planned planned
on conflict (lot_id) do update
set machine = excluded.machine, status = excluded.status, stamp = excluded.stamp
