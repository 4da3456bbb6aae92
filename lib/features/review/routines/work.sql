-- An item may be in review because its input is malformed, so nothing here assumes a shape.
create or replace function fn.as_id(value text) returns uuid
language sql immutable
return case when value ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' then value::uuid end;

create or replace function fn.as_text(value jsonb) returns text
language sql immutable
return case when jsonb_typeof(value) = 'string' then value #>> '{}' end;

create or replace function fn.as_list(value jsonb) returns table (element jsonb, n bigint)
language sql immutable as $$
  select * from jsonb_array_elements(case when jsonb_typeof(value) = 'array' then value end)
    with ordinality
$$;

-- The lots that a command's input names, by the fields that station commands share. `is_new` marks
-- those that it would create, and `lot_id` is null where the input gives only a name.
create or replace function fn.work_lots(type text, input jsonb)
returns table (
  n bigint, role text, is_new boolean, lot_id uuid, name text,
  quantity text, unit text, slot text, material text)
language sql immutable as $$
  with line(part, n, role, is_new, ref, fields) as (
    select 1, 1::bigint, case type when 'lot.split' then 'input' else 'named' end, false,
      input -> 'lot', input
    union all
    select 2, n, case type when 'lot.merge' then 'input' else 'named' end, false, element, null
    from fn.as_list(input -> 'lots')
    union all
    select 3, n, 'named', false, element -> 'lot', element from fn.as_list(input -> 'lines')
    union all
    select 4, n, 'input', false, element -> 'lot', element from fn.as_list(input -> 'inputs')
    where element -> 'removed' is distinct from 'true'
    union all
    select 5, n, case type when 'lot.associate' then 'input' else 'named' end, false, element, null
    from fn.as_list(input -> 'children')
    union all
    select 6, 1, case type when 'lot.associate' then 'output' else 'named' end, false,
      input -> 'parent', null
    union all
    select 7, 1, 'output', true, input, input
    where type in ('lot.receive', 'lot.start', 'lot.merge')
    union all
    select 8, n, 'output', element -> 'rework' is distinct from 'true', element, element
    from fn.as_list(coalesce(input -> 'outputs', input -> 'into'))
    union all
    select 9, row_number() over (order by output.n, serial.n), 'output', true, serial.element,
      jsonb_build_object('slot', output.element -> 'slot', 'quantity', '1')
    from fn.as_list(input -> 'outputs') output, fn.as_list(output.element -> 'serials') serial
    union all
    select 10, n, 'output', true, jsonb_build_object('id', ids.element, 'name', names.element), null
    from fn.as_list(input #> '{children,names}') names
    full join fn.as_list(input #> '{children,ids}') ids using (n)
  )
  select row_number() over (order by part, n), role, is_new, lot_id, name,
    substring(fn.as_text(fields -> 'quantity') from '^\d{1,30}(?:\.\d{1,30})?$'),
    fn.as_text(fields -> 'unit'), fn.as_text(fields -> 'slot'), fn.as_text(fields -> 'material')
  from line,
    lateral (select fn.as_id(ref ->> 'id'), coalesce(fn.as_text(ref), fn.as_text(ref -> 'name')))
      named(lot_id, name)
  where lot_id is not null or name is not null or (is_new and fields ? 'slot')
$$;

-- The same, with the lot that each stands for on the server, if any.
create or replace function fn.found_work_lots(type text, input jsonb)
returns table (
  n bigint, role text, is_new boolean, lot_id uuid, name text,
  quantity text, unit text, slot text, material text, found_id uuid)
language sql stable as $$
  select line.*, case
    when line.lot_id is not null then (select id from lots where id = line.lot_id)
    when not line.is_new then (select id from lots where fold(lots.name) = fold(line.name))
  end
  from fn.work_lots(type, input) line
$$;

create or replace view fn.open_items as
select * from review_items where state in ('in-review', 'waiting');

-- What a command is about, for people. The end of a run names neither operation nor equipment, and
-- a lot may be named by id alone, so those come from the work that began them, applied or not.
create or replace function fn.describe_work(work_type text, work_input jsonb) returns jsonb
language sql stable as $$
  with begun as (
    select * from (
      select 1 as preference, fn.as_text(work_input -> 'operation') as operation,
        work_input ->> 'version' as version, fn.as_text(work_input -> 'equipment') as equipment
      where work_input ?| array['operation', 'equipment']
      union all
      select 2, operation, version::text, equipment
      from runs where id = fn.as_id(work_input ->> 'run')
      union all
      select 3, fn.as_text(input -> 'operation'), input ->> 'version', fn.as_text(input -> 'equipment')
      from review_keys join review_items on id = item_id
      where key = lower(work_input ->> 'run') and relation = 'makes'
    ) source
    order by preference
    limit 1
  ), operation as (
    select operations.* from begun
    join operations on fold(code) = fold(begun.operation)
      and coalesce(operations.version::text = begun.version, is_current)
  ), line as materialized (
    select * from fn.found_work_lots(work_type, work_input)
  ), unmade as materialized (
    select distinct on (made.lot_id) made.*
    from review_items maker, fn.work_lots(maker.type, maker.input) made
    where made.is_new and maker.id = any(array(
      select item_id from line join review_keys on key = line.lot_id::text and relation = 'makes'
      where line.found_id is null and not line.is_new))
  )
  select jsonb_build_object(
    'type', work_type,
    'operation', coalesce((select name from operation), (select operation from begun)),
    'equipment', (
      select coalesce((select name from equipment where id = fn.find_equipment(equipment)), equipment)
      from begun),
    'customer', fn.as_text(work_input -> 'customer'),
    'location', fn.as_text(work_input -> 'location'),
    'note', fn.as_text(work_input -> 'reason'),
    'lots', array(
      select jsonb_build_object(
        'id', line.found_id, 'givenId', line.lot_id, 'role', line.role, 'slot', line.slot,
        'name', coalesce(lot.name, line.name, unmade.name),
        'material', coalesce(lot.material, line.material, slot.material, unmade.material),
        'quantity', line.quantity,
        'unit', coalesce(
          line.unit, slot.unit, lot.unit,
          (select unit from materials where fold(code) = fold(line.material)),
          (select source.unit from line first join lots source on source.id = first.found_id
            where first.n = 1 and work_type = 'lot.split')))
      from line
      left join lateral (select * from lots where id = line.found_id offset 0) lot on true
      left join unmade on unmade.lot_id = line.lot_id
      left join lateral (
        select slot.* from operation
        join operation_slots slot on (slot.operation, slot.version) = (operation.code, operation.version)
        where slot.name = line.slot) slot on true
      order by line.n))
$$;

-- The commands after `since` that changed the lots which an input names.
create or replace function fn.touching_since(work_type text, work_input jsonb, since bigint)
returns setof bigint language sql stable as $$
  select seq from (
    select touch.seq
    from fn.found_work_lots(work_type, work_input) line
    cross join lateral (
      select command_seq from movements where lot_id = line.found_id
      union all select command_seq from links where lot_id = line.found_id
      union all select released_seq from held_lots where lot_id = line.found_id
      union all select command_seq from lot_changes where lot_id = line.found_id
      union all select command_seq from lot_changes
        where new_parent_id = line.found_id and new_parent_id is distinct from old_parent_id
      union all select command_seq from lot_changes
        where old_parent_id = line.found_id and new_parent_id is distinct from old_parent_id
      offset 0
    ) touch(seq)
  ) touched
  where seq > since
$$;
