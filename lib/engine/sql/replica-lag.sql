-- No row if the replica's latest command is unknown here: its log is then another history's.
select coalesce((
  select ceil(extract(epoch from clock_timestamp() - recorded_at))::integer
  from commands where seq > coalesce(:seq::bigint, 0) order by seq limit 1), 0) as seconds
where exists (select from commands where id = :id::uuid)
  or (:id::uuid is null and not exists (select from commands))
