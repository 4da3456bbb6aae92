-- One row per line, in order: the activity of its output. The output's first mention stands for it.
with outputs as (
  select
    position, output_id, quantity, unit,
    min(mention) over output as first_mention,
    min(position) filter (where quantity is not null) over output as first_measured,
    bool_or(is_new) over output as gains_links
  from unnest(:ends.output_id, :lines.output_quantity, :lines.output_unit, :planned.is_new, :lines.output)
    with ordinality as line(output_id, quantity, unit, is_new, mention, position)
  window output as (partition by output_id)
)
select
  coalesce(stored.activity_id, (:activity_ids.id)[first_mention]) as id,
  stored.activity_id is null and gains_links as is_new,
  outputs.quantity is not null and (
    (outputs.quantity, outputs.unit) is distinct from
      (first_value(outputs.quantity) over measured, first_value(outputs.unit) over measured)
    or (stored.quantity is not null
      and (outputs.quantity, outputs.unit) is distinct from (stored.quantity, stored.unit))
  ) as differs
from outputs
left join lateral (
  select made.activity_id, made.quantity, made.unit
  from links made
  join activities activity on activity.id = made.activity_id
  where made.lot_id = outputs.output_id and made.role = 'output'
    and activity.kind = 'import' and coalesce(activity.reversed_by, made.reversed_by) is null
  limit 1) stored on true
window measured as (partition by output_id order by position = first_measured desc)
order by position
