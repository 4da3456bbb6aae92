-- In PL/pgSQL, since they read what later features install.

-- The role in which an account fills a slot, or null if it cannot.
create or replace function fn.signing_role(account_id uuid, slot jsonb) returns text
language plpgsql stable as $$
begin
  return (
    select held.role
    from fn.actors actor, unnest(actor.roles) held(role)
    where actor.id = account_id and actor.kind = 'person'
      and (held.role = slot ->> 'role'
        or fold(actor.login) = fold(slot ->> 'user')
        or (slot ? 'right' and fn.rights_of(array[held.role]) && array['*', slot ->> 'right']))
    order by held.role = 'admin', held.role
    limit 1);
end
$$;

create or replace function fn.rights_of(held text[]) returns text[]
language plpgsql stable as $$
begin
  return array(
    select unnest(rights) from roles where name = any(held)
    union
    select granted from fn.built_in_rights where role = any(held));
end
$$;

-- Everyone who entered the data that a request is about, or the work that its action names.
create or replace function fn.request_authors(request_id uuid) returns uuid[]
language plpgsql stable as $$
declare
  request signature_requests;
  whole_run uuid;
  named uuid[];
begin
  select * into request from signature_requests where id = request_id;
  named := fn.ids_in(request.action);
  if request.subject_kind = 'run' or request.action ->> 'type' in ('run.end', 'run.correct') then
    whole_run := request.run_id;
  end if;
  return array(
    select request.opened_by_id where request.subject_kind = 'action'
    union select actor_id from commands where id = any(named)
    union select actor_id from review_items where id = any(named)
    union select actor_id from commands where seq in (
      select command_seq from activities where id = whole_run
      union select ended_seq from runs where id = whole_run
      union select command_seq from run_saves where run_id = whole_run
      union select command_seq from instruction_entries where run_id = whole_run
      union select command_seq from corrections where run_id = whole_run));
end
$$;

-- Why an account cannot sign a slot of a pending request, or null.
create or replace function fn.slot_obstacle(request_id uuid, slot integer, account_id uuid)
returns text language plpgsql stable as $$
declare
  wanted fn.request_slots;
begin
  select * into wanted from fn.request_slots own
  where own.request_id = slot_obstacle.request_id and own.slot = slot_obstacle.slot;
  if fn.signing_role(account_id, wanted.rule) is null then return 'signature.wrong-role'; end if;
  if exists (
    select from signatures given where given.request_id = wanted.request_id and signer_id = account_id)
  then return 'signature.signed-another'; end if;
  if (wanted.rule -> 'excludesAuthors')::boolean then
    if account_id = any(fn.request_authors(request_id)) then return 'signature.own-work'; end if;
  end if;
  if exists (
    select from fn.request_slots earlier
    where earlier.request_id = wanted.request_id and not earlier.is_signed
      and earlier.rule -> 'rank' < wanted.rule -> 'rank')
  then return 'signature.out-of-turn'; end if;
  return null;
end
$$;
