-- One row per row of `outputs`, in order: its lot's activity. The lot's first row stands for it.
with outputs as (
  select
    position, output_id, quantity, unit,
    min(position) over output as first_position,
    min(position) filter (where quantity is not null) over output as first_measured,
    bool_or(is_new) over output as gains_links
  from unnest(:outputs.lot_id, :outputs.quantity, :outputs.unit, :outputs.gains_links)
    with ordinality as line(output_id, quantity, unit, is_new, position)
  window output as (partition by output_id)
)
select
  coalesce(stored.activity_id, (:activity_ids.id)[first_position]) as id,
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
