-- A row for each entry of the answer's lists, as JSON, in the order in which they are sent.
select 'roots' as part, row_to_json(lot)::text as json
from (
  select * from traced_lot where id = any(:root_ids::uuid[])
  order by "createdAt" collate "C", name collate "C") lot
union all
select 'lots', row_to_json(lot)::text
from (
  select * from traced_lot where id <> all(:root_ids::uuid[])
  order by "createdAt" collate "C", name collate "C") lot
union all
select 'links', row_to_json(link)::text
from (
  select activity, lot, role, quantity, unit, "into", unconfirmed, reversed from named_link
  order by command_seq, activity, role collate "C", lot collate "C") link
union all
select 'activities', row_to_json(activity)::text
from (select * from traced_activity order by "beganAt" collate "C", id) activity
union all
select 'shipments', row_to_json(shipment)::text
from (select * from traced_shipment order by time collate "C", lot collate "C") shipment
union all
select 'containers', row_to_json(stay)::text
from (select * from traced_container order by container collate "C", lot collate "C") stay
