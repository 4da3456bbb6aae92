select
  position, id, recipient, facts ->> 'message' as message, facts ->> 'lots' as lots, state, attempts,
  queued_at as "queuedAt", due_at as "dueAt", sent_at as "sentAt", error
from mail
where (state = 'sent') = :sent and (:cursor::bigint is null or position < :cursor)
order by position desc
limit :limit
