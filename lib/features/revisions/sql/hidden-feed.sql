select
  kind || '/' || key as key, stamp, hidden_at is not null as kept,
  jsonb_build_object('kind', kind, 'key', key, 'name', (
    select name from fn.hideable_records named
    where named.kind = hidden.kind and named.key = hidden.key)) as value
from hidden_records hidden
