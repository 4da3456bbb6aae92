select
  (select epoch from plant_identity),
  coalesce((select stamp from commands order by seq desc limit 1)
    > pg_snapshot_xmax(pg_current_snapshot()), false) as "hasForeignStamps",
  latest.noticed_at as "noticedAt", latest.signed_off_by as "acceptedBy",
  latest.sign_off_reason as reason
from (select) one
left join (select * from restores order by number desc limit 1) latest on true
