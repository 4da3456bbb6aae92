select
  name,
  array(
    select attname::text from pg_attribute
    where attrelid = name::regclass and attnum > 0 and not attisdropped
    order by attnum) as columns
from unnest(:tables::text[]) name
