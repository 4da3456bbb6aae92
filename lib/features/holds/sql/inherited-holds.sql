-- A lot that left a held container and comes back has that hold already.
select held.hold_id, heir as lot_id
from held_lots held
cross join unnest(:heirs) heir
where held.lot_id = :giver.lot_id and held.released_seq is null
except
select hold_id, lot_id from held_lots where lot_id = any(:heirs) and released_seq is null
