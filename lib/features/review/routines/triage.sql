create or replace function fn.item_keys(item review_items)
returns table (relation text, key text)
language sql stable as $$
  with line as materialized (
    select * from fn.found_work_lots(item.type, item.input)
  ), made as materialized (
    select key from (
      select lot_id::text from line where is_new
      union select '=' || fold(name) from line
        where is_new and not exists (select from lots where fold(lots.name) = fold(line.name))
      union select fn.as_id(item.input ->> 'run')::text where item.type = 'run.begin'
    ) made(key)
  )
  select * from (
    select 'makes' as relation, key from made
    union
    -- An undo names the command that it undoes, and a signature the one that asked for it.
    select 'changes', item.id::text
    union
    select 'changes', fn.as_id(item.input ->> 'run')::text
    union
    select 'changes', fn.as_id(item.input #>> '{statement,request}')::text
    union
    select 'changes', coalesce(found_id, lot_id)::text
    from fn.found_work_lots(item.type, jsonb_build_object('parent', item.input -> 'parent'))
    union
    select 'uses', key from (
      -- What a signature is about comes after it, so the ids in there are none that it needs.
      select fn.as_id(value #>> '{}')::text
      from jsonb_path_query(
        case when item.type like 'signature.%'
          then jsonb_build_array(item.input -> 'statement', item.input -> 'run') else item.input end,
        'strict $.** ? (@.type() == "string")') value
      union
      select coalesce(found_id::text, lot_id::text, '=' || fold(name)) from line where not is_new
      except
      select key from made
    ) used(key)
  ) keys
  -- Anything longer is no valid name, and might not fit the index.
  where length(key) <= 500
$$;

-- Finds the open items that this one must wait for, and gives its state.
create or replace function fn.link_item(item review_items) returns text
language plpgsql as $$
declare
  needed uuid[];
begin
  delete from review_waits where item_id = item.id;
  if not item.is_trusted then return 'in-review'; end if;

  needed := array(
    select distinct other.id
    from review_keys used
    cross join lateral (
      select other.id
      from review_keys given
      join fn.open_items other on other.id = given.item_id
      where given.key = used.key and other.id <> item.id
        and other.id is distinct from item.replaces
        and given.relation in ('makes', 'changes')
        and (given.relation = 'makes' or other.position < item.position)
      order by other.position desc
      limit 1
    ) other
    where used.item_id = item.id and used.relation = 'uses');
  if needed = '{}' then return 'in-review'; end if;

  -- One that already waits for this item is left out, or neither could ever be decided.
  insert into review_waits
  with recursive behind(id) as (
    select item_id from review_waits where needed_id = item.id
    union
    select item_id from behind join review_waits on needed_id = behind.id
  )
  select item.id, id from (select unnest(needed) except select id from behind) wanted(id);
  return case when found then 'waiting' else 'in-review' end;
end
$$;

-- The applied command that is most likely the other side of a refusal.
create or replace function fn.competing_command(item review_items) returns bigint
language plpgsql stable as $$
declare
  code text := item.refusal ->> 'code';
  subject jsonb := item.refusal #> '{rows,0}';
  lot lots;
begin
  if code = 'run.not-open' then
    return (select ended_seq from runs where id = fn.as_id(item.input ->> 'run'));
  elsif code = 'equipment.busy' then
    return (
      select max(activity.command_seq) from runs run join activities activity using (id)
      where run.equipment = fn.find_equipment(subject ->> 'path') and run.status = 'open');
  elsif code = 'command.already-resolved' then
    return (select seq from commands where id = item.replaces);
  end if;

  select * into lot from lots where fold(name) = fold(subject ->> 'name');
  if code in ('lot.name-taken', 'storage.order') then return lot.command_seq; end if;
  if code = 'lot.on-hold' then
    return (select min(command_seq) from held_lots where lot_id = lot.id and released_seq is null);
  end if;
  return (
    select seq from (
      select command_seq from movements where lot_id = lot.id and quantity < 0
      union all
      select command_seq from lot_changes
      where lot_id = lot.id and code not in ('lot.short', 'lot.empty')
    ) touched(seq)
    join commands using (seq)
    order by device_id is not distinct from item.device_id, seq desc
    limit 1);
end
$$;

-- The engine calls this for each command that it keeps for review, and again after each new try.
create or replace function fn.triage_item(item_id uuid) returns text
language plpgsql as $$
declare
  item review_items;
  dependant review_items;
  new_state text;
begin
  -- Two tablets that arrive together must each see the other's items.
  perform pg_advisory_xact_lock(hashtext('review triage'), 0);
  select * into item from review_items where id = triage_item.item_id;
  insert into review_tries
  values (item.id, (select last_value from commands_seq_seq), fn.competing_command(item))
  on conflict on constraint review_tries_pkey do update
  set tried_seq = excluded.tried_seq, competing_seq = excluded.competing_seq;

  if exists (select from review_keys known where known.item_id = item.id) then
    return fn.link_item(item);
  end if;
  insert into review_keys select item.id, * from fn.item_keys(item);
  new_state := fn.link_item(item);

  -- Work from another tablet may have come first, and what waited for a corrected item waits on.
  for dependant in
    select * from review_items
    where state in ('in-review', 'waiting') and id = any(array(
      select used.item_id
      from review_keys made
      join review_keys used on used.key = made.key and used.relation = 'uses'
      where made.item_id = item.id and made.relation = 'makes'
      union
      select waits.item_id from review_waits waits where waits.needed_id = item.replaces))
    order by position
  loop
    if fn.link_item(dependant) = 'waiting' and dependant.state <> 'waiting' then
      update review_items set state = 'waiting', stamp = pg_current_xact_id()
      where id = dependant.id and state = 'in-review';
    end if;
  end loop;
  return new_state;
end
$$;

-- The items that wait for these, directly or through others.
create or replace function fn.dependants_of(item_ids uuid[]) returns setof uuid
language sql stable as $$
  with recursive behind(id) as (
    select unnest(item_ids)
    union
    select item.id from behind
    cross join lateral (select item_id from review_waits where needed_id = behind.id offset 0) waits
    cross join lateral (select id, state from review_items where id = waits.item_id offset 0) item
    where item.state = 'waiting'
  )
  select id from behind except select unnest(item_ids)
$$;
