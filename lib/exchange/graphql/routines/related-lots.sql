-- These run once for each lot. Their small row estimates and settings keep a query on the indexes,
-- whatever one huge run has done to the statistics.

-- The lots one step away, by the rules of a trace.
create or replace function fn.linked_lots(lot uuid, direction text) returns setof uuid
language plpgsql stable strict rows 2
set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
begin
  if direction = 'forward' then
    return query select distinct lot_id from fn.walked_links(array[lot], 'forward')
      where role = 'output' and lot_id <> lot;
  else
    return query select distinct lot_id from fn.walked_links(array[lot], 'backward')
      where role = 'input' and lot_id <> lot;
  end if;
end
$$;

create or replace function fn.reached_lots(lot uuid, direction text) returns setof uuid
language plpgsql stable strict rows 2 cost 1000 as $$
begin
  return query select id from unnest(fn.walk(array[lot], direction)) id where id <> lot;
end
$$;

-- The last command that changed the lot's stock, place, status or holds after it was created.
create or replace function fn.lot_changed_at(lot uuid, created_seq bigint) returns timestamptz
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
begin
  return (
    select occurred_at from commands
    where seq > created_seq and seq = (
      select max(seq) from (
        select command_seq from movements where lot_id = lot
        union all select command_seq from lot_changes where lot_id = lot
        union all select greatest(command_seq, released_seq) from held_lots where lot_id = lot
        union all select reversed_by from lots where id = lot
        offset 0) change(seq)));
end
$$;
