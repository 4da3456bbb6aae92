-- A tablet may have begun the run offline, from instructions that have since been edited or taken
-- off the operation. A copy that nobody has touched then becomes the one that the operator saw.
select
  known.code, worked.version, worked.name, copy.aborted is not null as is_aborted,
  coalesce(copy.limits, '[]') as limits,
  jsonb_path_query_first(
    worked.sections, '$[*].items[*] ? (@.number == $item)', jsonb_build_object('item', :item)) as item,
  (select coalesce(max(revision), 0) from instruction_entries
    where run_id = :run_id and code = known.code and item = :item) as revision,
  (select entered_by from instruction_entries
    where run_id = :run_id and code = known.code and item = :item
    order by revision desc limit 1) as entered_by
from instructions known
left join run_instructions copy on copy.run_id = :run_id and copy.code = known.code
left join instructions worked on worked.code = known.code and worked.version = case
  when :command.device_id is not null and :version is not null
    and copy.aborted is null and coalesce(copy.limits, '[]') = '[]'
    and not exists (select from instruction_entries where run_id = :run_id and code = known.code)
  then :version else copy.version end
where fold(known.code) = fold(:instruction) and known.is_current
