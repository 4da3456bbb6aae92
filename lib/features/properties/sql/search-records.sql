select record, case :kind::text
  when 'lot' then (select name from lots where id = record::uuid)
  when 'run' then (select name from activities where id = record::uuid)
  when 'person' then (select name from accounts where id = record::uuid)
  when 'equipment' then (select path from equipment where id = record)
  else record end as name
from fn.records_where(:kind, :conditions) record
where :after::text is null or record > :after
order by record
limit :limit
