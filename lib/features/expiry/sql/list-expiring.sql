-- Serials started in bulk have no stamp, and are left to their container, or they would fill the list.
select
  lot.name, lot.material, trim_scale(lot.quantity)::text as quantity, lot.unit,
  place.path as location, lot.expires, deviation.until, deviation.reason,
  lot.expires < today as "isExpired", coalesce(deviation.until >= today, false) as "isAllowed"
from (
  select * from lots
  where expires <= current_date + :days::integer
    and status in ('active', 'complete') and reversed_by is null and stamp is not null
    and (quantity > 0 or is_container)
    and (:lacks::text[] is null or id not in (select fn.hidden_lots(:lacks)))
    and (expires, name) > (coalesce(:expires::date, '-infinity'), coalesce(:name, ''))
  order by expires, name
  limit :limit::integer
) lot
cross join fn.local_date(lot.location, now()) today
left join equipment place on place.id = lot.location
left join lateral (
  select until, reason from expiry_deviations where lot_id = lot.id order by until desc limit 1
) deviation on true
order by lot.expires, lot.name
