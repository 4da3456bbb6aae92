-- How work is done. Revisions are ranked as they were saved, so that they can be saved again in turn.
select 'operations' as section, version, command_seq, command_seq as rank,
  jsonb_strip_nulls(record) - 'version' || jsonb_build_object(
    'equipment', array(
      select id from jsonb_array_elements_text(record -> 'equipment') id order by id collate "C"),
    'equipmentClasses', array(
      select class from jsonb_array_elements_text(record -> 'equipmentClasses') class
      order by class collate "C")
  ) as record
from fn.operation_views
union all
select 'stepTemplates', version, command_seq, command_seq, jsonb_strip_nulls(record) - 'version'
from fn.step_template_views
union all
select 'workflows', version, command_seq, command_seq, record - 'version'
from fn.workflow_views
union all
select 'bills', version, command_seq, command_seq, record - 'version'
from fn.revisions
where kind = 'bill'
union all
-- An item's number and compiled formulas are worked out at each saving.
select 'instructions', version, command_seq, command_seq, jsonb_build_object(
  'code', code, 'name', name, 'sections', array(
    select part || jsonb_build_object('items', array(
      select item - 'number' - 'formulas' from jsonb_array_elements(part -> 'items') item))
    from jsonb_array_elements(sections) part))
from instructions
union all
select 'pictures', null, null, 0, jsonb_build_object(
  'sha256', sha256, 'content', translate(encode(content, 'base64'), E'\n', ''))
from files
where 'pictures' = any(:sections) and sha256 in (select unnest(pictures) from instructions)
union all
select 'operationInstructions', version, command_seq, 0, record - 'version'
from fn.assignment_views
union all
select 'numbering', rule.version, rule.command_seq, 0, jsonb_build_object(
  'code', rule.code, 'timeZone', time_zone, 'maxLength', max_length, 'parts', array(
    select case when part ->> 'kind' = 'counter'
      then part || jsonb_build_object('counter', counter.code, 'start', start_value) else part end
    from jsonb_array_elements(parts) part))
from numbering_rules rule
join numbering_counters counter on counter.id = rule.counter_id
union all
select 'statuses', version, command_seq, 0,
  definition || jsonb_build_object('name', name, 'materials', array(
    select material from material_machines where machine = state_machines.name order by 1))
from state_machines
union all
-- One on an order or a lot belongs to that work, not to the plant's set-up.
select 'workMessages', version, command_seq, 0, record - '{version,order,lot,lotId}'::text[]
from fn.work_message_views
where record ->> 'order' is null and record ->> 'lotId' is null
