-- The part of a record that a tablet and the server must agree on. Times and names of things differ
-- between them harmlessly. What a tablet sent can be anything, so nothing here may raise an error.
create or replace function fn.essentials(content jsonb) returns jsonb
language sql immutable
return jsonb_build_object(
  'type', content -> 'type', 'input', content -> 'input',
  'run', content -> 'id', 'operation', content -> 'operation', 'version', content -> 'version',
  'form', content #> '{form,item}',
  'lots', case when not content ? 'type' then (
    select jsonb_agg(line order by line)
    from (
      select jsonb_build_array(role, name, unit, sum(quantity)) as line
      from jsonb_path_query(content, '$.lots[*]', silent => true) lot
      cross join lateral (
        select lot -> 'role', fold(lot ->> 'name'), lot -> 'unit',
          substring(lot ->> 'quantity' from '^\d{1,40}(?:\.\d{1,40})?$')::numeric
      ) used(role, name, unit, quantity)
      group by role, name, unit
      having sum(quantity) is distinct from 0
    ) lines) end,
  'entries', (
    select jsonb_agg(line order by line)
    from (
      select jsonb_build_array(record -> 'code', entry -> 'item', entry -> 'revision', entry -> 'values')
      from jsonb_path_query(coalesce(content -> 'run', content), '$.instructions[*]', silent => true) record
      cross join jsonb_path_query(record, '$.entries[*]', silent => true) entry
    ) lines(line)));
