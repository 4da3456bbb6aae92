select
  lot.id, lot.name, lot.number, lot.material,
  case when lot.open_holds > 0 and lot.status <> 'terminated' then 'hold' else lot.status end
    as status,
  lot.created_at as "createdAt", run.started_at as "archivedAt",
  lot.open_holds > 0 or exists (select from fn.live_lot_rows live where live.lot_id = lot.id)
    as "hasLaterWork",
  run.number as run
from archive_lots archived
join archive_runs run on run.number = archived.run_number
join lots lot on lot.id = archived.lot_id
where (:run::integer is null or (run_number, lot_id) < (:run, :lot::uuid))
  and (:from::timestamptz is null or lot.created_at >= :from)
  and (:to::timestamptz is null or lot.created_at < :to)
  and (
    :search::text is null
    or strpos(fold(concat_ws(e'\n', lot.name, lot.number, lot.supplier, lot.material)), fold(:search)) > 0
    or lot.material in (select code from materials where strpos(fold(name), fold(:search)) > 0)
    or lot.id in (
      select lot_id from shipments
      where strpos(fold(concat_ws(e'\n', customer, reference)), fold(:search)) > 0))
order by run_number desc, lot_id desc
limit :limit
