with grouped as (
  select
    id, output_id, min(time) as began_at, max(time) as ended_at,
    string_agg(distinct run, ', ' order by run) as name,
    max(quantity) as quantity, max(unit) as unit
  from unnest(
    :activity.id, :activity.is_new, :outputs.lot_id, :outputs.time, :outputs.run,
    :outputs.quantity, :outputs.unit
  ) as line(id, is_new, output_id, time, run, quantity, unit)
  where is_new
  group by id, output_id
),
outputs as (
  insert into links (activity_id, lot_id, command_seq, role, quantity, unit, kind)
  select id, output_id, :command.seq, 'output', quantity, unit, 'product' from grouped
)
insert into activities (id, command_seq, kind, name, began_at, ended_at)
select id, :command.seq, 'import', name, began_at, ended_at from grouped
