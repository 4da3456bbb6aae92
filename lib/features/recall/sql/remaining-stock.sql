select id as lot_id from lots
where :keeps_held and id = any(:lifted.lot_id) and not is_container
  and status in ('active', 'complete') and (quantity is distinct from 0 or status = 'active')
