select
  case when is_closed then 'lot.closed' else 'correction.short' end as code, name, unit,
  (select status from lots where id = balance.lot_id) as status,
  trim_scale(available)::text as available, trim_scale(-quantity)::text as needed,
  trim_scale(-quantity - available)::text as short
from :balances balance
where is_closed or available + quantity < 0
