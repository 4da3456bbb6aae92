-- The new link spans all the uses that it replaces, so a correction never narrows a trace by time.
-- An input corrected to nothing gets none; an output keeps one, since its lot still exists.
with old as (
  update links link set reversed_by = :command.seq
  from :changes change
  where link.lot_id = change.lot_id and link.role = change.role and link.activity_id = change.run_id
    and (link.slot, link.into_lot_id) is not distinct from (change.slot, change.into_lot_id)
    and link.reversed_by is null and link.quantity is not null
    and change.quantity <> change.old_quantity
  returning change.position, link.boundary_seq, link.kind
), span as (
  select
    position, min(kind) as kind, count(*) = count(boundary_seq) as is_bounded,
    min(boundary_seq) as earliest, max(boundary_seq) as latest
  from old
  group by position
)
insert into links (
  activity_id, command_seq, lot_id, role, quantity, unit, slot, into_lot_id, kind, boundary_seq)
select
  run_id, :command.seq, lot_id, role, quantity, unit, slot, into_lot_id, span.kind,
  case when span.is_bounded then case role when 'input' then earliest else latest end end
from :changes change
left join span using (position)
where quantity <> old_quantity and (quantity > 0 or role = 'output')
