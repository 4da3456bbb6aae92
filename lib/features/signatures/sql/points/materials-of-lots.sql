-- A bare container has no say in which scenario its contents need.
with named as (select distinct material from lots where id = any(:lots.lot_id))
select material as record
from named
where material is not null or (select count(*) from named) = 1
