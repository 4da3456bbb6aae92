-- A value that a lot already has, such as a serial's own, stays.
insert into property_values (kind, record, material, property, value, amount)
select 'lot', lot.id::text, '', entered.property, entered.value, entered.amount
from property_values entered
join links link on link.activity_id = :run_id and link.role = 'output' and link.reversed_by is null
join lots lot on lot.id = link.lot_id and lot.material = entered.material
where entered.kind = 'run' and entered.record = :run_id::text
on conflict do nothing
