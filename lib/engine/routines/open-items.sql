-- Why a command may not run under an id that was seen before, or in another's place. The row locks
-- last until the commit, which is what lets an item resolve only once.
create or replace function fn.item_obstacle(command jsonb, is_carried boolean) returns jsonb
language plpgsql as $$
declare
  own_id uuid := command ->> 'id';
  replaced_id uuid := command ->> 'replaces';
  item review_items;
  code text;
begin
  select * into item from review_items where id = own_id for update;
  if item.state not in ('in-review', 'waiting') then
    code := 'command.already-resolved';
  elsif item.id is not null and not command ? 'resumes'
    or exists (select from commands where id = own_id) then
    code := 'command.id-reused';
  elsif replaced_id is not null then
    select * into item from review_items where id = replaced_id for update;
    code := case
      when item.actor_id is distinct from (command ->> 'actorId')::uuid or replaced_id = own_id
        then 'command.nothing-to-replace'
      when item.state in ('in-review', 'waiting') or item.replaced_by = own_id then null
      -- The correction came too late, and a person has since decided that it should stand.
      when item.state = 'discarded' and is_carried and command ? 'resumes' then null
      else 'command.already-resolved'
    end;
  end if;
  return case when code is not null then jsonb_build_object(
    'code', code, 'total', 1, 'rows', jsonb_build_array(jsonb_build_object('state', item.state)))
  end;
end
$$;

create or replace function fn.resolve_item(item_id uuid, resolution text, successor uuid)
returns void language sql as $$
  update review_items
  set state = resolution, replaced_by = successor,
    resolved_at = clock_timestamp(), stamp = pg_current_xact_id()
  where id = item_id and state in ('in-review', 'waiting')
$$;

-- Says whether an item is 'in-review' or 'waiting'. A feature that knows what commands make and
-- use replaces this function with its own.
create or replace function fn.triage_item(item_id uuid) returns text
language sql return 'in-review';

-- Keeps a refused command, or notes why one that was tried again still fails. Gives its state.
create or replace function fn.keep_item(command jsonb, outcome jsonb) returns text
language plpgsql as $$
declare
  item_id uuid := command ->> 'id';
  server_time timestamptz := clock_timestamp();
  new_state text;
begin
  insert into review_items (
    id, type, version, input, fingerprint, actor_id, actor_name, refusal,
    recorded_at, occurred_at, device_id, device_time, clock_offset_ms,
    proof, flags, replaces, is_trusted)
  values (
    item_id, command ->> 'type', (command ->> 'version')::integer, command -> 'input',
    command ->> 'fingerprint', (command ->> 'actorId')::uuid, command ->> 'actorName',
    outcome -> 'refusal', server_time, least((command ->> 'occurredAt')::timestamptz, server_time),
    (command ->> 'deviceId')::uuid, (command ->> 'deviceTime')::timestamptz,
    (command ->> 'clockOffsetMs')::bigint,
    command -> 'proof', (command ->> 'flags')::text[], (command ->> 'replaces')::uuid,
    not command ? 'untrusted')
  on conflict (id) do update set refusal = excluded.refusal, stamp = excluded.stamp
    where review_items.state in ('in-review', 'waiting');
  if not found then return (select state from review_items where id = item_id); end if;

  -- A correction that fails in its turn takes the place of the original in the queue.
  if command ? 'replaces' and outcome ->> 'step' <> 'admission'
    and fn.item_obstacle(command || '{"resumes": true}', false) is null then
    perform fn.resolve_item((command ->> 'replaces')::uuid, 'replaced', item_id);
    update review_items
    set position = (select position from review_items where id = (command ->> 'replaces')::uuid)
    where id = item_id;
  end if;

  new_state := fn.triage_item(item_id);
  update review_items set state = new_state where id = item_id and state <> new_state;
  return new_state;
end
$$;
