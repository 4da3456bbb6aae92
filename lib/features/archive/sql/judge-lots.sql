select
  lot.id::text as key, standing,
  case when standing = 'ready'
    then (select count(*)::integer from fn.live_lot_rows where lot_id = lot.id) else 0 end as rows
from unnest(:ids::uuid[]) wanted(id)
cross join lateral (select * from lots where id = wanted.id offset 0) lot
cross join lateral (
  select case
    when cardinality(:materials::text[]) > 0 and not exists (
      select from unnest(:materials) code where fold(code) = fold(lot.material))
      then 'other'
    when lot.open_holds > 0 or exists (
      select from recalled_lots join recalls on recalls.id = recall_id
      where lot_id = lot.id and closed_seq is null) then 'held'
    when lot.quantity > 0 or lot.second_quantity > 0
      or lot.is_container and lot.status in ('active', 'complete')
      or lot.id in (
        select lot_id from runs join run_uses on run_id = runs.id where status = 'open'
        union all
        select unnest(lot_ids) from signature_requests where outcome is null)
      or exists (
        select from review_keys join review_items item on item.id = item_id
        where key in (lot.id::text, '=' || fold(lot.name)) and state in ('in-review', 'waiting'))
      then 'open'
    when cardinality(:endings::text[]) > 0 and case
      when lot.status not in ('active', 'complete') then lot.status
      when lot.origin = 'imported' then 'imported'
      else 'used' end <> all(:endings) then 'other'
    when (
      select recorded_at from commands
      where seq = greatest(
        lot.command_seq,
        (select max(greatest(written_by, marked_by)) from fn.live_lot_rows where lot_id = lot.id),
        (select max(released_seq + 0) from held_lots where lot_id = lot.id))
    ) > clock_timestamp() - :days::integer * interval '24 hours' then 'recent'
    else 'ready'
  end as standing
  offset 0) judged
order by lot.id
