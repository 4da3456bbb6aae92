select instruction.name, count(*) as count, min((task ->> 'number')::integer) as first
from run_instructions copy
join instructions instruction using (code, version)
cross join jsonb_path_query(instruction.sections, '$[*].items[*] ? (@.required == true)') task
where copy.run_id = :run_id and copy.aborted is null and not exists (
  select from instruction_entries entry
  where entry.run_id = copy.run_id and entry.code = copy.code
    and entry.item = (task ->> 'number')::integer)
group by copy.position, instruction.name
order by copy.position
