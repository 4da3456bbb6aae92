-- An active lot that will end as held or scrapped is no more usable now than it will be then.
select (select name from lots where id = made.lot_id) as name, made.final_status as status
from run_uses made
where made.lot_id = any(:draws.lot_id) and made.ended_at is null and made.retired_by is null
  and made.final_status <> 'complete' and not made.is_rework
