-- The little that folding needs to know of each lot, activity and link, then the totals. Lots come
-- in the table's order, and before whatever refers to them.
select
  'lot' as part, id as key, "parentId" as other, material as first, status as second, null as third,
  case when unconfirmed then 'unconfirmed' when reversed then 'reversed' end as mark
from (select * from traced_lot order by "createdAt" collate "C", name collate "C") lot
union all
select 'activity', id, null, kind, name, null, case when unconfirmed then 'unconfirmed' end
from (select * from traced_activity order by "beganAt" collate "C", id) activity
union all
select
  'link', activity_id, lot_id, role, quantity, unit,
  case when unconfirmed then 'unconfirmed' when reversed then 'reversed' end
from traced_link
union all
select 'shipped', null, null, count(*)::text, count(distinct customer)::text, null, null
from traced_shipment where not reversed
