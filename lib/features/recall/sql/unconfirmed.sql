select name as lot, material, null as customer from traced_lot where unconfirmed
union all
select lot, null, customer from traced_shipment where unconfirmed
order by 1, 3 nulls first
