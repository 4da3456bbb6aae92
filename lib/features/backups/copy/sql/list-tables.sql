-- Every table of this role, whoever made it, so that none can be forgotten.
select
  nspname as schema, relname as name,
  (select coalesce(jsonb_agg(
      jsonb_build_object('name', attname, 'type', case
        when typnamespace = 'pg_catalog'::regnamespace then format_type(atttypid, atttypmod)
        else 'text' end)
      order by attnum), '[]')
    from pg_attribute join pg_type on pg_type.oid = atttypid
    where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns,
  array(
    select attname::text
    from pg_constraint
    cross join unnest(conkey) with ordinality part(number, position)
    join pg_attribute on attrelid = conrelid and attnum = part.number
    where conrelid = class.oid and contype = 'p'
    order by part.position) as key
from pg_class class
join pg_namespace space on space.oid = relnamespace
where relkind = 'r' and nspname !~ '^(pg_|information_schema$|fn$)'
  and pg_has_role(relowner, 'usage')
  and not exists (
    select from pg_depend where classid = 'pg_class'::regclass and objid = class.oid and deptype = 'e')
order by nspname, relname
