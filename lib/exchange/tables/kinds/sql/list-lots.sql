-- A container's total is not under "quantity": importing it would count its contents twice.
select
  lot.name as lot, lot.material, case when not lot."isContainer" then lot.quantity end as quantity,
  lot.unit, lot.number, lot.supplier, to_char(lot.expires, 'YYYY-MM-DD') as expires, lot.location,
  lot."secondQuantity" as second_quantity, lot."secondUnit" as second_unit, lot.status, lot.parent,
  case when lot."isContainer" then lot.quantity end as contents, lot.origin,
  (to_json(lot."createdAt" at time zone 'UTC') #>> '{}') || 'Z' as created
from fn.lot_views lot
where not exists (select from lots where id = lot.id and reversed_by is not null)
  and (:only::text[] is null or fold(lot.name) = any(:only::text[]))
  and (:lot_ids::uuid[] is null or lot.id = any(:lot_ids::uuid[]))
order by fold(lot.name)
