insert into operation_instructions as old (operation, instructions, command_seq)
select
  operation.code,
  array(
    select known.code
    from :wanted wanted
    join instructions known on fold(known.code) = fold(wanted.code) and known.is_current
    group by known.code
    order by min(wanted.position)),
  :command.seq
from operations operation
where fold(operation.code) = fold(:operation) and operation.is_current
on conflict (operation) do update
set instructions = excluded.instructions, version = old.version + 1,
  command_seq = excluded.command_seq, stamp = excluded.stamp
