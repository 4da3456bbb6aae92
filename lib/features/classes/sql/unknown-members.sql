select
  case when :kind = 'person' then 'class.unknown-person' else :kind || '.unknown' end as code,
  name, name as material, name as path
from :found sent
where member is null
