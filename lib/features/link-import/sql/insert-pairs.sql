insert into imported_pairs (key, input_id, output_id, command_seq)
select distinct on (key) key, input_id, output_id, :command.seq
from unnest(:pairs.key, :ends.input_id, :ends.output_id, :pairs.command_seq)
  as line(key, input_id, output_id, earlier_seq)
where earlier_seq is null
order by key
