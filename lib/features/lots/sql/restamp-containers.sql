-- A container's total follows its contents, so tablets must read every one above a changed lot.
with recursive above(id) as (
  select distinct id from unnest(:parents) id where id is not null
  union
  select (select parent_id from lots where id = above.id) from above where above.id is not null
)
update lots set stamp = pg_current_xact_id()
where id = any(array(select id from above)) and stamp is not null
