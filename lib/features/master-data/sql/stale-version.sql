-- Version 0 stands for "does not exist yet". A sender who names no version overwrites on purpose.
select
  case when :version = 0 then 'record.exists' else 'record.changed' end as code,
  :key as name,
  coalesce(:current.version, 0) as version,
  :current.record as current,
  last.id as "transactionId",
  last.actor_name as who
from (select) nothing
left join commands last on last.seq = :current.command_seq
where :version <> coalesce(:current.version, 0)
