select
  case when count(*) = 0 then 'expiry.no-date' else 'expiry.too-early' end as code,
  max(lot.expires) as expires
from :family member
cross join lateral (select expires from lots where id = member.lot_id offset 0) lot
where lot.expires is not null
having count(*) = 0 or min(lot.expires) >= :until
