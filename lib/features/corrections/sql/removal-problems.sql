-- Whatever has left the unit took the part along, and must stay in the part's trace.
select problem.code, :unit.name as name, :unit.status as status, :part.name as part
from (values
  ('lot.closed', :unit.status in ('shipped', 'terminated')),
  ('part.not-inside', cardinality(:changes.lot_id) = 0),
  ('part.unit-left', (
    select sum(quantity) < 0 from movements
    where lot_id = :unit.lot_id and kind in ('ship', 'return', 'consume')
  ) or exists (
    select from links link
    join activities activity on activity.id = link.activity_id and activity.kind <> 'run'
    where link.lot_id = :unit.lot_id and link.role = 'input' and link.reversed_by is null))
) problem(code, applies)
where applies
