-- A serial's own value comes before its material's. A value that a lot already has stays.
insert into property_values (kind, record, material, property, value, amount)
select distinct on (lot.id, entered.property)
  'lot', lot.id::text, '', entered.property, entered.value, entered.amount
from links link
join lots lot on lot.id = link.lot_id
cross join lateral (values (''), (lot.id::text)) as wanted(serial)
join property_values entered
  on (entered.kind, entered.record, entered.material, entered.serial)
    = ('run', :run_id::text, lot.material, wanted.serial)
where link.activity_id = :run_id and link.role = 'output' and link.reversed_by is null
  and exists (select from property_values where kind = 'run' and record = :run_id::text)
order by lot.id, entered.property, entered.serial = ''
on conflict do nothing
