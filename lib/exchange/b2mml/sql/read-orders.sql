select 'orders' as section, version, command_seq, 0::bigint as rank,
  record - '{unit,version}'::text[] || jsonb_build_object(
    'equipment', (select path from equipment where id = record ->> 'equipment')) as record
from fn.order_views
where fold(code) = any(:codes)
