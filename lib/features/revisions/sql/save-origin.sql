insert into revision_origins (kind, code, version, origin_code, origin_version)
select kind, :saved.record ->> 'code', :saved.version, code, version
from fn.revisions
where kind = :revised and fold(code) = fold(:origin_code) and version = :origin_version
