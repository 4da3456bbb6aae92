-- :ids is one id or an array of them.
select
  code, item.id, item.path, item.status, item.version,
  case when code = 'equipment.reserved' then item.holder_name else item.changed_by end as who,
  case when code = 'equipment.reserved' then item.reservation_id else item.command_id end
    as "transactionId",
  fn.resource_json(item) as current
from fn.resources item,
  fn.resource_obstacle(item, :command.actor_id, :intent, :seen_version) code
where item.id = any('{}'::text[] || :ids) and code is not null
order by item.id
