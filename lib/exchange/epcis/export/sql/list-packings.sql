-- Every packing comes before every unpacking, which settles their order where times are equal.
select action, time, parent_id, fn.epcis_identity(parent_id) as parent, fn.epcis_identity(lot_id) as lot
from (
  select step.*, parent_id, lot_id
  from stay
  cross join lateral (
    values ('ADD', fn.iso_time(joined_at)), ('DELETE', fn.iso_time(left_at))) step(action, time)
  where step.time is not null
  order by action, time, parent_id, lot_id) step
