select true as locked from fn.lock_families(array(
  select held.lot_id from holds hold
  cross join lateral (select * from held_lots where hold_id = hold.id offset 0) held
  where hold.source = 'recall' and hold.source_id = :recall.id and held.released_seq is null))
