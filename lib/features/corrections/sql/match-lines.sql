-- Finds the recorded line that each sent one means. An input that matches none is being added.
with sent as (
  select
    sent.*, lot.name as lot_name, lot.material, lot.unit, lot.is_container, lot.is_serial,
    lot.quantity is null as has_no_stock,
    (select id from lots where fold(name) = fold(sent.into_name)) as into_lot_id
  from unnest(:found.lot_id, :sent.role, :sent.slot, :sent.into_name, :sent.quantity, :sent.new_name)
    with ordinality as sent(lot_id, role, slot, into_name, quantity, new_name, position)
  join lots lot on lot.id = sent.lot_id
), candidate as (
  select sent.position, line.position as line,
    rank() over (partition by sent.position order by line.into_lot_id is not null) as preference
  from sent
  join :recorded line on line.lot_id = sent.lot_id and line.role = sent.role
  where (sent.slot is null or sent.slot = line.slot)
    and (sent.into_name is null or sent.into_lot_id = line.into_lot_id)
), matched as (
  select position, min(line) as line, count(*) as lines from candidate where preference = 1
  group by position
), slot as materialized (
  select * from operation_slots
  where (operation, version) = (:run.operation, :run.version) and role = 'input'
    and num_nonnulls(variadic :recorded.slot) > 0
)
select
  matched.line, sent.lot_id, sent.lot_name as name, sent.into_lot_id, sent.into_name, sent.quantity,
  sent.unit, nullif(sent.new_name, sent.lot_name) as new_name, fitting.slot,
  case
    when sent.is_container then 'lot.is-container'
    when sent.has_no_stock then 'lot.no-stock'
    when matched.lines > 1 then 'correction.ambiguous'
    when count(*) over (
      partition by matched.line, sent.lot_id, fitting.slot,
        case when matched.line is null then sent.into_lot_id end) > 1 then 'correction.repeated'
    when sent.new_name is not null and not sent.is_serial then 'correction.not-a-serial'
    when sent.is_serial and sent.quantity not in (0, 1) then 'correction.serial-quantity'
    when matched.line is not null then null
    when sent.role = 'output' then 'correction.not-an-output'
    when sent.lot_id in (select lot_id from :recorded line where role = 'output')
      then 'correction.own-output'
    when sent.into_name is not null and (sent.into_lot_id in (
      select lot_id from :recorded line where role = 'output')) is not true
      then 'correction.unknown-into'
    when fitting.slots > 1 then 'correction.ambiguous'
    when fitting.slots = 0 and (sent.slot is not null or exists (select from slot))
      then 'correction.no-slot'
  end as problem
from sent
left join matched using (position)
cross join lateral (
  select min(slot.name) as slot, count(*) as slots
  from slot
  where matched.line is null and (sent.slot is null or sent.slot = slot.name)
    and (slot.material = sent.material or fn.in_class('material', sent.material, slot.material_class))
) fitting
order by sent.position
