with cleared as (
  delete from property_values
  where (kind, record, material, serial) = (:owner.kind, :owner.record, :owner.material, :owner.serial)
    and property in (select name from :new_values planned where value is null)
)
insert into property_values (kind, record, material, serial, property, value, amount)
select :owner.kind, :owner.record, :owner.material, :owner.serial, name, value, amount
from :new_values planned
where value is not null
on conflict (kind, record, material, serial, property) do update
set value = excluded.value, amount = excluded.amount
