select
  alert.position::text as id, alert.topic, alert.kind, alert.subject, alert.facts, alert.times,
  alert.raised_at as "raisedAt", alert.repeated_at as "repeatedAt",
  case when seen.seq is not null then jsonb_build_object(
    'by', seen.actor_name, 'at', seen.recorded_at,
    'note', coalesce(seen.input ->> 'note', seen.input ->> 'reason'))
  end as acknowledged
from alerts alert
left join commands seen on seen.seq = alert.acknowledged_seq
where alert.topic = any(:topics) and (alert.acknowledged_seq is null) = :is_open
  and (:cursor::bigint is null or alert.position < :cursor)
order by alert.position desc
limit :limit
