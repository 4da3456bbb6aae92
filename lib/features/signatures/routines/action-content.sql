create or replace function fn.ids_in(document jsonb) returns uuid[]
language sql immutable
return array(
  select distinct (found #>> '{}')::uuid
  from jsonb_path_query(
    document, 'strict $.** ? (@ like_regex "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$" flag "i")'
  ) found);

-- The lots that a command acts on as a whole, by the names that all commands give those fields.
create or replace function fn.lots_named(input jsonb) returns uuid[]
language sql stable
return array(
  select distinct lot.id
  from unnest('{$.lot,$.lots[*],$.lines[*].lot,$.parent}'::jsonpath[]) path
  cross join jsonb_path_query(input, path, silent => true) ref
  cross join lateral (
    select id from lots where id = any(fn.ids_in(ref))
    union all
    select id from lots where fold(name) = fold(ref #>> '{}')) lot);

-- What the ids in an input stand for: a name, or the work that a command recorded.
-- In PL/pgSQL, like the next, since it reads what later features install.
create or replace function fn.mentions(input jsonb) returns jsonb
language plpgsql stable as $$
declare
  ids uuid[] := fn.ids_in(input);
  work jsonb;
begin
  select coalesce(jsonb_object_agg(id, jsonb_build_object(
    'type', type, 'input', named.input, 'by', actor_name, 'time', fn.utc_text(occurred_at))), '{}')
  into work
  from (
    select id, type, done.input, actor_name, occurred_at from commands done where id = any(ids)
    union
    select id, type, item.input, actor_name, occurred_at from review_items item where id = any(ids)
  ) named;
  ids := ids || fn.ids_in(work);
  return work || (
    select coalesce(jsonb_object_agg(id, name), '{}')
    from (
      select id, name from lots where id = any(ids)
      union all select id, name from activities where id = any(ids) and name is not null
      union all select id, name from accounts where id = any(ids)
      union all select id, name from devices where id = any(ids)
    ) named);
end
$$;

create or replace function fn.action_content(request signature_requests) returns jsonb
language plpgsql stable as $$
declare
  action_type text := request.action ->> 'type';
  input jsonb := request.action -> 'input';
  content jsonb;
begin
  content := jsonb_build_object(
    'type', action_type, 'input', input, 'by', request.opened_by, 'mentions', fn.mentions(input),
    'lots', array(
      select jsonb_build_object(
        'name', lot.name, 'material', coalesce(material.name, lot.material), 'status', lot.status,
        'quantity', trim_scale(lot.quantity)::text, 'unit', lot.unit, 'expires', lot.expires,
        'holds', array(
          select distinct hold.reason
          from held_lots held
          join holds hold on hold.id = held.hold_id
          where held.lot_id = lot.id and held.released_seq is null
          order by 1))
      from lots lot
      left join materials material on material.code = lot.material
      where lot.id = any(request.lot_ids)
      order by fold(lot.name)));

  if action_type in ('instruction.confirm', 'instruction.correct') then
    return content || coalesce((
      select jsonb_build_object('form', jsonb_build_object(
        'name', instruction.name, 'limits', copy.limits, 'item', jsonb_path_query_first(
          instruction.sections, '$[*].items[*] ? (@.number == $item)', input, silent => true)))
      from run_instructions copy
      join instructions instruction using (code, version)
      where copy.run_id = request.run_id and fold(copy.code) = fold(input ->> 'instruction')
        and input ? 'item'), '{}');
  elsif action_type = 'run.end' then
    return content || jsonb_build_object('run', fn.run_content(request.run_id), 'units', (
      select jsonb_object_agg(slot.name, coalesce(slot.unit, material.unit))
      from runs run
      join operation_slots slot on (slot.operation, slot.version) = (run.operation, run.version)
      left join materials material on material.code = slot.material
      where run.id = request.run_id));
  end if;
  return content;
end
$$;
