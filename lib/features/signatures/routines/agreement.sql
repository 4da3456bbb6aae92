-- What a tablet sent can be anything, so nothing here may raise an error.

create or replace function fn.signed_lines(content jsonb)
returns table (role text, slot text, name text, unit text, quantity numeric)
language sql immutable as $$
  select * from (
    select
      lot ->> 'role', lot ->> 'slot', fold(lot ->> 'name'), lot ->> 'unit',
      sum(substring(lot ->> 'quantity' from '^\d{1,40}(?:\.\d{1,40})?$')::numeric) as quantity
    from jsonb_path_query(content, '$.lots[*]', silent => true) lot
    where not content ? 'type'
    group by 1, 2, 3, 4
  ) lines
  where quantity > 0
$$;

-- Times and the names of things differ harmlessly between a tablet and the server, so are left out.
create or replace function fn.essentials(content jsonb) returns jsonb
language sql immutable
return jsonb_build_object(
  'type', content -> 'type', 'input', content -> 'input', 'form', content #> '{form,item}',
  'run', content -> 'id', 'operation', content -> 'operation', 'version', content -> 'version',
  'totals', (
    select jsonb_agg(total order by total)
    from (
      select jsonb_build_array(role, slot, unit, sum(quantity))
      from fn.signed_lines(content)
      group by role, slot, unit
    ) totals(total)),
  'entries', (
    select jsonb_agg(line order by line)
    from (
      select jsonb_build_array(record -> 'code', entry -> 'item', entry -> 'revision', entry -> 'values')
      from jsonb_path_query(coalesce(content -> 'run', content), '$.instructions[*]', silent => true) record
      cross join jsonb_path_query(record, '$.entries[*]', silent => true) entry
    ) lines(line)));

-- Whether what a tablet showed is the record. It shows a container that was used as one line, where
-- the record has the lots inside it; each slot's total must then still be the same.
create or replace function fn.shows_record(shown jsonb, content jsonb) returns boolean
language sql stable
return fn.essentials(shown) = fn.essentials(content) and not exists (
  select
  from (select * from fn.signed_lines(shown) except select * from fn.signed_lines(content)) line
  where not exists (
    select from lots where fold(lots.name) = line.name and is_container and line.role = 'input'));
