-- A tablet that is bound to a station keeps its own site's lots, and held ones wherever they are.
select
  lot.id as key, lot.stamp,
  lot.status in ('active', 'complete')
    and (lot.quantity > 0 or lot.is_container or lot.open_holds > 0) is true
    and (:station::text is null or lot.location is null or lot.open_holds > 0
      or lot.location in (select id from equipment where site = fn.site_of(:station))) as kept,
  (select to_jsonb(seen) from fn.lot_views seen where seen.id = lot.id)
    || case when lot.is_serial then '{"isSerial": true}' else '{}' end::jsonb as value
from lots lot
where lot.stamp is not null
