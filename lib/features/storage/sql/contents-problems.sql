with tank as (
  select setting.tank as id, setting.mode, equipment.name
  from storage_modes setting
  join equipment on equipment.id = setting.tank
  where setting.tank = any(:tanks.id)
)
select 'storage.occupied' as code, tank.name as tank, first.name, null as material, null as other
from tank
cross join lateral (select fn.tank_lot_ids(tank.id, tank.mode) as ids offset 0) occupants
cross join lateral (
  select name from lots where id = (fn.roots_of(array(
    select lot_id from tank_entries entry
    where entry.tank = tank.id and is_present order by position limit 1)))[1]) first
where tank.mode = 'single' and cardinality(occupants.ids) > 1
union all
(select 'storage.no-containers', tank.name, null, null, null
from :tank_lots touched
join tank on tank.id = touched.tank and tank.mode <> 'single'
where touched.is_present and (select parent_id from lots where id = touched.lot_id) is not null
limit 1)
union all
select
  case when material is distinct from first_material then 'storage.other-material'
    when open_holds > 0 then 'storage.blend-held' else 'storage.blend-unfinished' end,
  tank.name, lot.name, first_material, material
from tank
cross join lateral (
  select
    id, name, material, status, open_holds, count(*) over () as lots,
    first_value(material) over (order by position) as first_material
  from fn.tank_contents lot where lot.tank = tank.id
) lot
where tank.mode = 'blend' and lots > 1
  and (material is distinct from first_material or open_holds > 0
    -- Blended now, an open run's output would escape its final status or its sign-off.
    or exists (
      select from links made
      join runs run on run.id = made.activity_id and run.status = 'open'
      join operations operation on (operation.code, operation.version) = (run.operation, run.version)
      where made.lot_id = lot.id and made.role = 'output' and made.reversed_by is null
        and (lot.status = 'active' or operation.sign_off_role is not null)))
