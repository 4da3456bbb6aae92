-- A link is never edited: one whose use has changed leaves the live trace, and another takes its
-- place. A lot that the run continues is only an output, so that it has no edge to itself.
with continued as (
  select lot_id from :made made where continues
), used as (
  select * from :used used
  where is_new or is_removed or stock <> old_stock or lot_id in (select lot_id from continued)
), made as (
  select * from :made made where is_new or stock <> old_stock or (closes and not :is_end)
), retired as (
  update links set reversed_by = :command.seq
  where activity_id = :run_id and reversed_by is null and (role, use_number) in (
    select 'input', number from used where not is_new
    union all
    select 'output', number from made where not is_new)
)
insert into links (
  activity_id, command_seq, lot_id, role, quantity, unit, slot, into_lot_id, kind, boundary_seq,
  use_number)
select
  :run_id, :command.seq, coalesce(leaf.lot_id, used.lot_id), 'input',
  coalesce(leaf.quantity, used.stock), coalesce(leaf.unit, used.unit), used.slot,
  case when not exists (select from continued) then used.within_id end,
  null, used.boundary_seq, used.number
from used
left join (
  select draw.*, (:inputs.number)[draw.line] as number from :draws draw where container_id is not null
) leaf on leaf.number = used.number
where not used.is_removed and used.lot_id not in (select lot_id from continued)
union all
select
  :run_id, :command.seq, lot_id, 'output', case when not is_container then stock end,
  case when not is_container then unit end, slot, null, kind,
  case when closes and not :is_end then :command.seq end, number
from made
