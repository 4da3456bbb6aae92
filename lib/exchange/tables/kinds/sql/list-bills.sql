select
  code as bill, material, trim_scale(quantity)::text as quantity,
  case when is_default then 'yes' else 'no' end as "default", version::text,
  (
    select string_agg(concat(line ->> 'material', ' × ', line ->> 'quantity'), '; ' order by position)
    from jsonb_array_elements(lines) with ordinality as listed(line, position)) as component
from bills
where is_current and fold(code) = any(:only::text[])
