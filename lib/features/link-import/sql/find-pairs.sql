-- One row per line, in order, with its lots if an earlier import had the same pair.
select pair.input_id, pair.output_id, pair.command_seq
from unnest(:lines.key) with ordinality as line(key, position)
left join imported_pairs pair on pair.key = line.key
order by line.position
