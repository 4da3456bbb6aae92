-- For a preview.
with line as (
  select *
  from unnest(
    :planned.is_new, :lines.file, :lines.row, :ends.input_id, :ends.output_id, :lines.quantity,
    :lines.unit, :lines.stretch
  ) as line(is_new, file, row, input_id, output_id, quantity, unit, stretch)
  where is_new
  limit 100
)
select
  file.name as file, line.row, concat(input.name, ' → ', output.name) as name,
  jsonb_strip_nulls(jsonb_build_object(
    'input_quantity', trim_scale(line.quantity)::text, 'input_unit', line.unit,
    'output_quantity', trim_scale((:stretches.quantity)[stretch])::text,
    'output_unit', (:stretches.unit)[stretch],
    'time', (to_json((:stretches.time)[stretch] at time zone 'UTC') #>> '{}') || 'Z')) as "values"
from line
join :files file on file.position = line.file
cross join lateral (select name from lots where id = line.input_id limit 1) input
cross join lateral (select name from lots where id = line.output_id limit 1) output
order by line.file, line.row
