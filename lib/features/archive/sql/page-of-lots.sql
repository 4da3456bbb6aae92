-- It starts from the live rows, so the work of a run does not grow with the archive.
select array(
  select distinct lot_id from fn.live_lot_rows
  where lot_id > coalesce(:after::uuid, '00000000-0000-0000-0000-000000000000')
  order by lot_id
  limit :limit)::text[] as ids
