-- For a preview.
select file.name as file, line.row, concat(input.name, ' → ', output.name) as name
from (
  select * from unnest(:planned.is_new, :lines.file, :lines.row, :ends.input_id, :ends.output_id)
    as line(is_new, file, row, input_id, output_id)
  where is_new
  limit 100) line
join :files file on file.position = line.file
cross join lateral (select name from lots where id = line.input_id limit 1) input
cross join lateral (select name from lots where id = line.output_id limit 1) output
order by line.file, line.row
