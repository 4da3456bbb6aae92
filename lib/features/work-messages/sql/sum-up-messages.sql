select
  jsonb_agg(jsonb_build_object('code', code, 'text', text, 'hold', holds) order by code) as shown,
  string_agg(code || ': ' || text, E'\n' order by code) filter (where holds) as hold_reason
from work_messages
where code = any(:matched.code)
