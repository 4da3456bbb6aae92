select distinct named #>> '{}' as name
from jsonb_path_query(:sections, '$[*].items[*].scenario') named
where not exists (select from signature_scenarios where code = named #>> '{}')
