select 'audit.unknown-record' as code, kind, name, null as number
from (values ('lot', :lot), ('run', :run), ('equipment', :equipment)) named(kind, name)
where name is not null and fn.property_record(kind, name) is null
union all
select 'audit.unknown-entry', null, null, :through::text
where not exists (select from commands where seq = :through)
