select
  file.name as file, line.row, coalesce(file.headers ->> :field, :field) as "column",
  trim_scale(line.quantity)::text as quantity
from unnest(:differs, :places.file, :places.row, :quantities) as line(differs, file, row, quantity)
join :files file on file.position = line.file
where line.differs
order by line.file, line.row
