-- What goes back to inputs, and what is added to or taken from outputs that exist. A second
-- quantity goes back in the proportion in which the run took it.
select
  used.lot_id, 'consume' as kind, used.old_stock - used.stock as quantity,
  (
    select round(sum(second_quantity) * (used.old_stock - used.stock) / nullif(sum(quantity), 0), 12)
    from movements where lot_id = used.lot_id and activity_id = :run_id and kind = 'consume'
  ) as second_quantity,
  (select parent_id from lots where id = used.lot_id) as parent_id, false as may_be_scrap
from :used used
where used.stock < used.old_stock
union all
select
  lot_id, 'produce', stock - old_stock, null, (select parent_id from lots where id = made.lot_id),
  final_status = 'scrapped'
from :made made
where (continues or not is_new) and stock <> old_stock
