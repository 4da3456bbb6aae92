-- A slot's first use begins with its step or the run, and a later one where the last left off.
with changed as (
  select
    'input' as role, number, slot, lot_id, within_id, turn, location, quantity, stock, is_container,
    false as is_rework, null as final_status, boundary_seq, closes, is_removed
  from :used used
  where is_new or closes or is_removed or quantity is distinct from old_quantity
  union all
  select
    'output', number, slot, lot_id, within_id, 1, location, quantity, stock, is_container,
    is_rework, final_status, case when closes and not :is_end then :command.seq end, closes, false
  from :made made
  where is_new or closes or stock <> old_stock
), earlier as (
  select slot, case when bool_and(ended_at is not null) then max(ended_at) else :command.time end as until
  from fn.live_uses
  where run_id = :run_id
  group by slot
), retired as (
  update run_uses set retired_by = :command.seq
  where run_id = :run_id and retired_by is null
    and (role, number) in (select role, number from changed)
  returning role, number, began_at, location
)
insert into run_uses (
  run_id, command_seq, role, number, slot, lot_id, within_id, turn, location, quantity, stock,
  is_container, is_rework, final_status, boundary_seq, began_at, ended_at)
select
  :run_id, :command.seq, changed.role, changed.number, changed.slot, lot_id, within_id, turn,
  coalesce(retired.location, changed.location), changed.quantity, stock, is_container, is_rework,
  changed.final_status, boundary_seq, began.at,
  case when closes then greatest(began.at, :command.time) end
from changed
left join retired on (retired.role, retired.number) = (changed.role, changed.number)
left join earlier on earlier.slot = changed.slot
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, changed.slot)
left join :steps step on step.name = slot.step
cross join lateral (
  select coalesce(retired.began_at, earlier.until, step.began_at,
    (select began_at from activities where id = :run_id)) as at) began
where not is_removed
