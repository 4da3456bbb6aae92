select
  (select count(*) from resent_work where stage <> 'arriving')::integer as queued,
  (select count(*) from fn.open_items)::integer as "inReview"
