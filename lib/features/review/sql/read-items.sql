-- The open ones among these items, and all that wait for them, as the engine needs them.
select
  item.id, item.type, item.version, item.input, item.proof, item.flags,
  item.actor_id as "authorId", item.actor_name as "authorName",
  item.device_id as "deviceId", item.clock_offset_ms::float8 as "clockOffsetMs",
  item.device_time as "deviceTime", item.occurred_at as "occurredAt",
  item.replaces,
  array(select needed_id from review_waits where item_id = item.id) as "waitsFor"
from fn.open_items item
where item.id = any(:ids::uuid[] || array(select fn.dependants_of(:ids)))
order by item.position
