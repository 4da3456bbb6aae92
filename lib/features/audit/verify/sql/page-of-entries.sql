-- Entries and seals side by side, so that one without the other shows.
select
  seq, seal.content, entry.type, entry.actor_name as who,
  exists (select from reversals where reversed_seq = page.seq) as is_reversed
from (
  (select seq from commands where seq > :after::bigint order by seq limit :limit)
  union
  (select command_seq from seals where command_seq > :after order by command_seq limit :limit)
  order by seq
  limit :limit
) page
left join seals seal on seal.command_seq = page.seq
left join commands entry using (seq)
order by seq
