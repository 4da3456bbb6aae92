insert into epcis_events (key, id_key, occurred_at, command_seq, withdrawn_by)
select key, id_key, time, :command.seq, case when not applies then :command.seq end
from unnest(:events.key, :events.id_key, :events.time, :judged.is_new, :judged.applies)
  as event(key, id_key, time, is_new, applies)
where is_new
