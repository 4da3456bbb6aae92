-- A serial that joins a held parent is held with it.
select held.hold_id, made.lot_id
from :made made
join held_lots held on held.lot_id = made.within_id and held.released_seq is null
where made.is_new
