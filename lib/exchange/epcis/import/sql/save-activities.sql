insert into activities as activity (id, command_seq, kind, name, began_at, ended_at)
select id, :command.seq, 'import', min(name), min(time), max(time)
from unnest(:events.activity_id, :events.name, :events.time, :judged.applies)
  as event(id, name, time, applies)
where applies and id is not null
group by id
on conflict (id) do update set ended_at = excluded.ended_at
where excluded.ended_at > activity.ended_at
