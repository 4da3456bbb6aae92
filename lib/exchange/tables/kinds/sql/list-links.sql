-- A row for each input and each output that it reaches. What several outputs share has no quantity
-- here, since a row's quantity is what went into that one output.
with made as (
  select
    link.activity_id, link.lot_id, link.boundary_seq, activity.name, activity.command_seq,
    coalesce(activity.ended_at, activity.began_at) as time,
    count(*) over (partition by link.activity_id) as outputs,
    -- Each row states the whole output, even one that several activities added to.
    case when bool_or(activity.kind = 'import') over lot
      then first_value(link.quantity) over imported else sum(link.quantity) over lot end as quantity,
    first_value(link.unit) over imported as whole_unit
  from links link
  join activities activity on activity.id = link.activity_id
  where link.role = 'output' and coalesce(link.reversed_by, activity.reversed_by) is null
  window lot as (partition by link.lot_id),
    imported as (lot order by activity.kind <> 'import', link.command_seq)
)
select
  input.name as input_lot, input.material as input_material,
  case when made.outputs = 1 or used.into_lot_id is not null
    then trim_scale(used.quantity)::text end as input_quantity,
  case when made.outputs = 1 or used.into_lot_id is not null then used.unit end as input_unit,
  output.name as output_lot, output.material as output_material,
  trim_scale(made.quantity)::text as output_quantity, made.whole_unit as output_unit,
  left(made.name, 120) as run, (to_json(made.time at time zone 'UTC') #>> '{}') || 'Z' as time
from made
join links used on used.activity_id = made.activity_id and used.role = 'input'
join lots input on input.id = used.lot_id
join lots output on output.id = made.lot_id
where used.reversed_by is null
  and coalesce(used.into_lot_id, made.lot_id) = made.lot_id
  and (used.into_lot_id is not null or (used.boundary_seq <= made.boundary_seq) is not false)
  and (:only::text[] is null or fold(output.name) = any(:only::text[]))
  and (:lot_ids::uuid[] is null or (
    input.id = any(:lot_ids::uuid[]) and output.id = any(:lot_ids::uuid[])))
order by made.command_seq, fold(output.name), fold(input.name), used.quantity
