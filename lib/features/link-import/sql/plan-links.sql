-- One row per line, in order: whether it adds a link. What is stored counts as file 0, so several
-- files at once give what they would give one after another. Windows stand in for joins, whose
-- plans could turn quadratic on sets that have no statistics.
with entries as (
  select position, file, input_id, output_id, quantity, unit, false as is_live
  from unnest(:lines.file, :ends.input_id, :ends.output_id, :lines.quantity, :lines.unit)
    with ordinality as line(file, input_id, output_id, quantity, unit, position)
  union all
  select null, 0, stored.*
  from (select distinct unnest(:ends.output_id) as id) output
  cross join lateral (
    select used.lot_id, made.lot_id, used.quantity, used.unit, activity.kind <> 'import'
    from links made
    join activities activity on activity.id = made.activity_id
    join links used on used.activity_id = made.activity_id and used.role = 'input'
    where made.lot_id = output.id and made.role = 'output'
      and coalesce(used.into_lot_id, made.lot_id) = made.lot_id
      and (used.into_lot_id is not null or (used.boundary_seq <= made.boundary_seq) is not false)
      and coalesce(activity.reversed_by, made.reversed_by, used.reversed_by) is null
    offset 0) stored
),
-- Most pairs come once, and are new. A number sorts faster than two ids that begin alike, and a
-- false match only takes the longer way.
sifted as (
  select
    entries.*,
    count(*) over (
      partition by uuid_hash_extended(output_id, 0) # uuid_hash_extended(input_id, 1)) = 1 as is_alone
  from entries
),
-- Two equal amounts in one file are two additions, such as two bags.
numbered as (
  select
    sifted.*,
    row_number() over (
      partition by output_id, input_id, quantity, unit, file order by position) as occurrence
  from sifted
  where not is_alone
),
compared as (
  select
    numbered.*,
    file = min(file) over (partition by output_id, input_id, quantity, unit, occurrence) as is_first
  from numbered
),
judged as (
  select
    position, quantity, occurrence,
    is_first and not bool_or(is_live) over pair
      and (quantity is not null or (occurrence = 1 and count(quantity) over pair = 0)) as is_new,
    count(quantity) over (pair order by file range current row)
      < count(quantity) filter (where is_first) over (pair order by file) as omits_earlier
  from compared
  window pair as (partition by output_id, input_id)
  union all
  select position, quantity, 1, true, false from sifted where is_alone
)
select
  is_new,
  is_new and omits_earlier as differs,
  is_new and occurrence > 1 as is_repeat
from judged
where position is not null
order by position
