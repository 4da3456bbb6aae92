-- A row for each Blend tank that now holds several lots. A tablet must know the new lot's id while
-- offline, so for its commands that is the command's own random id with a counter at the end.
select
  setting.tank, number, setting.blend_prefix || number as name, mixed.*,
  fn.nth_id(
    case when :command.device_id is null then fn.id_prefix(:command.id, 'blends')
      else overlay(left(replace(:command.id::text, '-', ''), 24) placing '8' from 13) end,
    row_number() over by_tank) as lot_id,
  fn.nth_id(fn.id_prefix(:command.id, 'blendings'), row_number() over by_tank) as activity_id
from storage_modes setting
cross join lateral (
  select
    min(material) as material, sum(quantity) as quantity, min(unit) as unit,
    min(expires) as expires,
    case when count(supplier) = count(*) and count(distinct supplier) = 1 then min(supplier) end
      as supplier,
    case when count(second_unit) = count(*) and count(distinct second_unit) = 1
      then min(second_unit) end as second_unit,
    sum(second_quantity) as second_total
  from fn.tank_contents lot
  where lot.tank = setting.tank
  having count(*) > 1
) mixed
cross join lateral fn.first_free_number(setting.blend_prefix, 1, '', setting.next_blend) number
where setting.tank = any(:tanks.id) and setting.mode = 'blend'
window by_tank as (order by setting.tank collate "C")
