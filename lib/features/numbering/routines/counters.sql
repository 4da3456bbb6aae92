create or replace function fn.counter_sequence(counter_id integer) returns text
language sql immutable
return 'numbering_ticks_' || counter_id::text;

create or replace function fn.next_tick(counter_id integer) returns bigint
language sql volatile
return coalesce(pg_sequence_last_value(fn.counter_sequence(counter_id)::regclass), 0) + 1;

-- Makes the counter if it is new. On one that exists, a start value waits for the next reset.
create or replace function fn.save_counter(wanted text, new_start bigint, seq bigint)
returns integer language plpgsql as $$
declare
  counter_id integer := (select id from numbering_counters where fold(code) = fold(wanted));
begin
  if counter_id is null then
    insert into numbering_counters (code, start_value, shift, command_seq)
    values (wanted, coalesce(new_start, 1), coalesce(new_start, 1) - 1, seq)
    returning id into counter_id;
    execute format('create sequence %I', fn.counter_sequence(counter_id));
  else
    update numbering_counters set start_value = new_start, command_seq = seq
    where id = counter_id and start_value <> new_start;
  end if;
  return counter_id;
end
$$;

-- Takes a block of ticks and gives its first. Undoing the inner block frees the lock at once,
-- instead of at commit, and leaves the sequence where it was set.
create or replace function fn.draw_ticks(counter_id integer, how_many integer, at_least bigint)
returns bigint language plpgsql as $$
declare
  ticks regclass := fn.counter_sequence(counter_id);
  first_tick bigint;
begin
  begin
    perform pg_advisory_xact_lock(hashtext('numbering'), counter_id);
    first_tick := greatest(nextval(ticks), at_least);
    perform setval(ticks, first_tick + how_many - 1);
    raise sqlstate 'LL010';
  exception when sqlstate 'LL010' then
    return first_tick;
  end;
end
$$;
