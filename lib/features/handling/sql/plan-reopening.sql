-- It comes back without the container that it left in.
select :lot.lot_id as lot_id, null as parent_id, :lot.location as location, 'complete' as status
where :lot.status = 'shipped'
