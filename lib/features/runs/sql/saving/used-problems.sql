-- An input that has reached a finished lot cannot be taken out of that lot's trace by an edit.
select 'run.use-closed' as code, name, slot
from :used used
where not is_new and (
  ((was_closed or is_container) and (is_removed or quantity is distinct from old_quantity))
  or (is_removed and exists (
    select from fn.live_uses made
    where made.run_id = :run_id and made.role = 'output'
      and made.boundary_seq >= coalesce(used.boundary_seq, 0)
      and made.lot_id = coalesce(used.within_id, made.lot_id))))
union all
select 'slot.missing', name, slot from :used used where closes and quantity is null
union all
select 'run.own-output', used.name, used.slot
from :used used
join fn.live_uses made on (made.run_id, made.role, made.lot_id) = (:run_id, 'output', used.lot_id)
where not made.is_rework
