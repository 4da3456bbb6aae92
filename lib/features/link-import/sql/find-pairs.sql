-- One row per line, in order, with its lots if an earlier import had the same pair.
select line.key, pair.input_id, pair.output_id, pair.command_seq
from (
  select position, encode(substr(sha256(
    uuid_send((:digests.id)[input]) || uuid_send((:digests.id)[output])), 1, 16), 'hex')::uuid as key
  from unnest(:lines.input, :lines.output) with ordinality as line(input, output, position)
  offset 0) line
left join imported_pairs pair on pair.key = line.key
order by line.position
