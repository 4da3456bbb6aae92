insert into run_instructions (run_id, code, version, position)
select :run_id, instruction.code, instruction.version, listed.position
from operation_instructions assigned
cross join unnest(assigned.instructions) with ordinality as listed(code, position)
join instructions instruction
  on fold(instruction.code) = fold(listed.code) and instruction.is_current
where assigned.operation = :operation.code
