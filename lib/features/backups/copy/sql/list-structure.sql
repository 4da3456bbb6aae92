-- What slows or refuses a load, in the order in which it can be taken off. Putting it back builds
-- each index in one sort, and checks every key and reference again.
with loaded as (
  select oid from pg_class where oid = any(:tables::regclass[]) and not relispartition
)
select 1 as rank,
  format('alter table %s disable trigger %I', tgrelid::regclass, tgname) as "takeOff",
  format('alter table %s enable trigger %I', tgrelid::regclass, tgname) as "putBack"
from pg_trigger
where tgrelid in (table loaded) and not tgisinternal
union all
select case contype when 'f' then 2 else 3 end,
  format('alter table %s drop constraint %I', conrelid::regclass, conname),
  format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
from pg_constraint rule
where conrelid in (table loaded) and contype in ('f', 'p', 'u')
  -- A view that groups by a primary key needs it.
  and not exists (
    select from pg_depend
    where refclassid = 'pg_constraint'::regclass and refobjid = rule.oid and deptype = 'n')
union all
select 4, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
from pg_index
where indrelid in (table loaded)
  and not exists (select from pg_constraint where conindid = indexrelid and contype <> 'f')
order by 1, 2
