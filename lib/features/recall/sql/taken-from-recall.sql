-- A link that another of the same lot replaced has only changed its quantity. A reversed shipment
-- counts too, since it takes a customer off the list.
select null::text as record
where :recall_watch.is_open and exists (
  select from (
    select link.lot_id from links link
    where link.reversed_by = :command.seq and not exists (
      select from links kept
      where kept.lot_id = link.lot_id and kept.role = link.role and kept.reversed_by is null
        and kept.activity_id = link.activity_id
        and (kept.into_lot_id is null or kept.into_lot_id = link.into_lot_id) offset 0)
    union all
    select lot_id from movements where command_seq = :command.seq and kind = 'ship' and quantity > 0
  ) taken
  cross join lateral (select recall_id from recalled_lots where lot_id = taken.lot_id offset 0) listed
  where (select closed_seq is null from recalls where id = listed.recall_id))
