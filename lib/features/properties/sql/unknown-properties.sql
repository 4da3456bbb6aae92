select name from jsonb_to_recordset(:conditions) as wanted(name text)
where not exists (select from properties where kind = :kind and fold(name) = fold(wanted.name))
