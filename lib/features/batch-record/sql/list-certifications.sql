select
  command.id as command, command.actor_name as by, command.occurred_at as time, min(lot.name) as name,
  count(*)::integer as lots,
  not bool_and(fn.certification_stands(lot.id, command.seq)) as "isSuperseded"
from certifications certification
join lots lot on lot.id = certification.lot_id and not lot.is_container
join commands command on command.seq = certification.command_seq
where certification.lot_id = any(:lot_ids::uuid[])
group by command.seq
order by command.seq
