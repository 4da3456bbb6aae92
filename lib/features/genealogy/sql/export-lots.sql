select
  lot.*, shipped.customers,
  case
    when lot.id = any(:root_ids::uuid[]) then 'root'
    when lot.unconfirmed then 'unconfirmed' when lot.reversed then 'reversed' else 'reached'
  end as relation
from traced_lot lot
full join (
  select lot as name, string_agg(distinct customer, '; ' order by customer) as customers
  from traced_shipment where not reversed
  group by lot) shipped on shipped.name = lot.name
order by lot.id <> all(:root_ids::uuid[]), "createdAt" collate "C", lot.name collate "C"
