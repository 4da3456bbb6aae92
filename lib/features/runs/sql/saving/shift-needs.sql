-- All that the save takes from each lot that it lowers.
select lot_id, -quantity as quantity from :shifts shift
union all
select lot_id, quantity from :draws draw where lot_id in (select unnest(:shifts.lot_id))
