select name as part
from unnest(:tables::text[]) name
where not exists (
  select from pg_trigger
  where tgrelid = name::regclass and tgname = 'keeps_history' and tgenabled in ('O', 'A'))
