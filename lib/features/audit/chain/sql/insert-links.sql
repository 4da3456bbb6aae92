insert into seals (position, command_seq, sealed_at, content, mac)
select position, seq, :sealed_at, content, decode(mac, 'hex')
from unnest(:positions::bigint[], :seqs::bigint[], :contents::text[], :macs::text[])
  as link(position, seq, content, mac)
