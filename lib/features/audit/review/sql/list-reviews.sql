select
  review.command_seq::float8 as number, scope, through_seq::float8 as through, review.outcome,
  findings,
  (select request from fn.request_views where subject_id = entry.id order by position desc limit 1)
    as request
from audit_reviews review
join commands entry on entry.seq = review.command_seq
where :before::bigint is null or review.command_seq < :before
order by review.command_seq desc
limit :limit
