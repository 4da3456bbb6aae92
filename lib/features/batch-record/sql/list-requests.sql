select request from fn.request_views
where id = any(array(
  select fn.lot_requests(id) from unnest(:lot_ids::uuid[]) id
  union
  select id from signature_requests where subject_id = any(:certifying::uuid[])))
order by position
