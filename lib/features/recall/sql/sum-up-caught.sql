select
  (select string_agg(number::text, ', ' order by number) from recalls where id = any(:caught.recall_id))
    as numbers,
  jsonb_build_object(
    'name', (select name from lots where id = (:caught.lot_id)[1]),
    'more', (select count(distinct lot_id) - 1 from :caught caught),
    'held', cardinality(:recall_holds.lot_id)) as facts
