select 'scenario.unknown' as code, wanted.code as name, null as "right"
from :scenarios wanted
where not exists (select from fn.scenarios where code = wanted.code)
union all
select 'forbidden', null, 'signatures.sign'
where :action is null and not :rights.name && '{*,signatures.sign}'
union all
select 'run.unknown', null, null
where :action is null and not exists (select from runs where id = :run_id)
union all
select
  case when offered.type is null then 'signature.not-guardable' else 'forbidden' end,
  :action ->> 'type', offered.needs
from (select) sent
left join fn.guardable_commands offered on offered.type = :action ->> 'type'
where :action is not null
  and (offered.type is null
    or (offered.needs is not null and not :rights.name && array['*', offered.needs]))
union all
select 'command.id-reused', null, null
where :action is not null and (
  exists (select from commands where id = :subject_id)
  or exists (select from signature_requests where subject_id = :subject_id))
