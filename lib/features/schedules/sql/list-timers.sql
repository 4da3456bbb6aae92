select
  id, command_seq, name, type, version, rule, time_zone, state, next_at, creator_name,
  fired, not_applied, case when :id::uuid is not null then input end as input,
  array(
    select to_jsonb(outcome) from schedule_outcomes outcome
    where schedule_id = timer.id
    order by number desc
    limit :outcomes
  ) as outcomes
from schedules timer
where (:id::uuid is null or id = :id)
  and (:state::text is null or (state = 'active') = (:state = 'active'))
  and (:before::bigint is null or command_seq < :before)
order by command_seq desc
limit :limit
