-- For a preview.
select file.name as file, line.row, concat(lot.name, ' → ', line.customer) as name
from (
  select * from unnest(:planned.is_new, :lines.file, :lines.row, :ends.input_id, :lines.customer)
    as line(is_new, file, row, lot_id, customer)
  where is_new
  limit 100) line
join :files file on file.position = line.file
cross join lateral (select name from lots where id = line.lot_id limit 1) lot
order by line.file, line.row
