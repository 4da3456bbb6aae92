-- Newest first. A bulk command's input and lists stay behind; a message needs only single values.
select
  seq, kind, logged_at, command_id, type, version, actor_name, step,
  result ->> 'status' as status, result -> 'refusal' as refusal, result ->> 'error' as error,
  (
    select jsonb_object_agg(key, value)
    from jsonb_each(nullif(result -> 'output', 'null'))
    where jsonb_typeof(value) not in ('array', 'object')
  ) as output
from engine_log
where (:seq::bigint is null or seq = :seq)
  and (:kind::text is null or kind = :kind)
  and (:type::text is null or type = :type)
  and (:command::uuid is null or command_id = :command)
  and (:code::text is null or result -> 'refusal' ->> 'code' = :code)
  and (:actor::text is null or strpos(fold(actor_name), fold(:actor)) > 0)
  and (:since::timestamptz is null or logged_at >= :since)
  and (:until::timestamptz is null or logged_at < :until)
  and (:before::bigint is null or seq < :before)
  and (:search::text is null
    or strpos(fold(actor_name), fold(:search)) > 0
    or strpos(fold(input::text), fold(:search_in_json)) > 0)
order by seq desc
limit :limit
