-- For a preview.
with line as (
  select *
  from unnest(
    :planned.is_new, :lines.file, :lines.row, :ends.input_id, :lines.customer, :lines.quantity,
    :lines.unit, :lines.time
  ) as line(is_new, file, row, lot_id, customer, quantity, unit, time)
  where is_new
  limit 100
)
select
  file.name as file, line.row, concat(lot.name, ' → ', line.customer) as name,
  jsonb_strip_nulls(jsonb_build_object(
    'quantity', trim_scale(line.quantity)::text, 'unit', line.unit,
    'time', (to_json(line.time at time zone 'UTC') #>> '{}') || 'Z')) as "values"
from line
join :files file on file.position = line.file
cross join lateral (select name from lots where id = line.lot_id limit 1) lot
order by line.file, line.row
