select 'operation.unknown' as code, :operation as operation, null as version, null as instruction
where not exists (select from operations where fold(code) = fold(:operation) and is_current)
union all
select 'instruction.unknown', null, null, wanted.code
from :wanted wanted
where not exists (select from instructions where fold(code) = fold(wanted.code) and is_current)
