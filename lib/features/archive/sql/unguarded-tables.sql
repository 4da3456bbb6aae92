select kept.relname as "table"
from pg_inherits
join pg_class live on live.oid = inhparent
join pg_class kept on kept.oid = inhrelid and kept.relname = 'archived_' || live.relname
where not exists (
  select from pg_trigger
  where tgrelid = kept.oid and tgname = 'keeps_history' and tgenabled in ('O', 'A'))
