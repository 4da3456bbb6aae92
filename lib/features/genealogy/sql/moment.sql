-- The last command recorded by then, and those of the roots that did not exist yet.
select
  last.seq as as_of,
  array(select name from lots where id = any(:root_ids::uuid[]) and command_seq > last.seq) as unborn
from coalesce(
  (select seq from commands where recorded_at <= :time order by seq desc limit 1), 0) last(seq)
