-- One row per line, in order: whether it adds a shipment. What is stored counts as file 0.
-- A delivery is one lot, customer, reference and time, and may have several quantities.
with entries as (
  select position, file, lot_id, fold(customer) as customer, fold(reference) as reference, time,
    quantity, unit
  from unnest(
    :lines.file, :ends.input_id, :lines.customer, :lines.reference, :lines.time, :lines.quantity,
    :lines.unit
  ) with ordinality as line(file, lot_id, customer, reference, time, quantity, unit, position)
  union all
  select null, 0, stored.*
  from (select distinct unnest(:ends.input_id) as id) lot
  cross join lateral (
    select lot_id, fold(customer), fold(reference), shipped_at, quantity, unit
    from shipments where lot_id = lot.id and reversed_by is null
    offset 0) stored
),
numbered as (
  select
    entries.*,
    dense_rank() over (order by lot_id, customer, reference, time) as delivery,
    row_number() over (
      partition by lot_id, customer, reference, time, quantity, unit, file order by position)
      as occurrence
  from entries
),
compared as (
  select
    numbered.*,
    file = min(file) over (partition by delivery, quantity, unit, occurrence) as is_first
  from numbered
),
judged as (
  select
    position, occurrence,
    is_first and (quantity is not null or (occurrence = 1 and count(quantity) over same = 0))
      as is_new,
    count(quantity) over (same order by file range current row)
      < count(quantity) filter (where is_first) over (same order by file) as omits_earlier
  from compared
  window same as (partition by delivery)
)
select is_new, is_new and omits_earlier as differs, is_new and occurrence > 1 as is_repeat
from judged
where position is not null
order by position
