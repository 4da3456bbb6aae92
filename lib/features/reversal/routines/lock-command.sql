-- Locks all that a command touched: its run first, as every other command does.
create or replace function fn.lock_work_of(command_id uuid) returns void
language plpgsql volatile as $$
declare
  done record;
begin
  select seq, output into done from commands where id = command_id;
  if not found then return; end if;
  perform from runs where id = fn.activity_of(done.output) for no key update;
  perform fn.lock_families(array(
    select lot_id from movements where command_seq = done.seq
    union select unnest(array[lot_id, old_parent_id]) from lot_changes where command_seq = done.seq
    union select id from lots where command_seq = done.seq and is_container
    union select lot_id from held_lots where command_seq = done.seq
    union select lot_id from held_lots where released_seq = done.seq));
end
$$;

-- The run, split or merge that a command's output names.
create or replace function fn.activity_of(output jsonb) returns uuid
language sql immutable
return (
  select id::uuid from (select coalesce(output ->> 'activity', output ->> 'run') as id) named
  where id ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$');
