select
  run.id as key, run.stamp,
  (run.status = 'open' or (run.status = 'ended' and activity.reversed_by is null
    and activity.ended_at > now() - interval '3 days'))
    and (:station::text is null
      or run.equipment in (select id from equipment where site = fn.site_of(:station))) as kept,
  jsonb_build_object(
    'id', run.id, 'operation', run.operation, 'version', run.version, 'name', activity.name,
    'equipment', run.equipment, 'status', run.status,
    'beganAt', activity.began_at, 'endedAt', activity.ended_at,
    'begunBy', run.begun_by, 'endedBy', run.ended_by,
    'steps', coalesce((fn.last_save(run.id)).steps, '[]'),
    'crew', coalesce((fn.last_save(run.id)).crew, '[]'),
    'uses', case when run.status = 'open' then fn.uses_of(run.id) else '[]' end,
    'lots', array(
      select jsonb_build_object(
        'id', lot.id, 'name', lot.name, 'material', lot.material, 'role', link.role,
        'slot', link.slot, 'quantity', trim_scale(link.quantity)::text, 'unit', link.unit)
      from links link
      join lots lot on lot.id = link.lot_id
      where link.activity_id = run.id and link.reversed_by is null and lot.stamp is not null
      order by link.role, link.slot, lot.name)
  ) as value
from runs run
join activities activity on activity.id = run.id
where run.stamp is not null
