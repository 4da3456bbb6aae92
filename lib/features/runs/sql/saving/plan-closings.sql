-- Active lots take their final status. A lot that the run continues also goes to the slot's place.
select
  lot.id as lot_id,
  case when not made.continues or lot.location = made.location then lot.parent_id end as parent_id,
  case when made.continues then made.location else lot.location end as location,
  case when made.final_status = 'scrapped' then 'scrapped' else 'complete' end as status
from :made made
join lots lot on lot.id = made.lot_id
where made.closes and (made.continues or (not made.is_new and not made.is_rework and lot.status = 'active'))
