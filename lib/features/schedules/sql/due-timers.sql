select id from schedules
where next_at <= coalesce(:now::timestamptz, now())
order by next_at, command_seq
