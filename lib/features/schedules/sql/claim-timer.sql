-- One that another server is firing is left to it.
select id, type, version, input, rule, time_zone, creator_id, creator_name, next_at
from schedules
where id = :id and next_at <= coalesce(:now::timestamptz, now())
for no key update skip locked
