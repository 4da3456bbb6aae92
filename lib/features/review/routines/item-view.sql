create or replace function fn.iso(moment timestamptz) returns text
language sql stable
return to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

create or replace function fn.item_view(item review_items) returns jsonb
language sql stable as $$
  select fn.describe_work(item.type, item.input) || jsonb_build_object(
    'id', item.id, 'state', item.state, 'input', item.input, 'refusal', item.refusal,
    'author', item.actor_name, 'tablet', (select name from devices where id = item.device_id),
    'occurredAt', fn.iso(item.occurred_at), 'deviceTime', fn.iso(item.device_time),
    'recordedAt', fn.iso(item.recorded_at),
    'flags', coalesce(item.flags, '{}'), 'isTrusted', item.is_trusted,
    'competing', (
      select fn.describe_work(rival.type, rival.input) || jsonb_build_object(
        'id', rival.id, 'author', rival.actor_name,
        'tablet', (select name from devices where id = rival.device_id),
        'occurredAt', fn.iso(rival.occurred_at), 'recordedAt', fn.iso(rival.recorded_at))
      from review_tries try join commands rival on rival.seq = try.competing_seq
      where try.item_id = item.id))
$$;
