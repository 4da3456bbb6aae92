-- The row lock makes the second of two who notice at once see what the first did.
select true as ended
from (select epoch from plant_identity for update) plant
where plant.epoch <> :epoch
