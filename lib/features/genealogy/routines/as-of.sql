-- The container that a lot was in just after a command: what its next change found, else today's.
create or replace function fn.parent_as_of(lot uuid, as_of bigint) returns uuid
language plpgsql stable as $$
begin
  return (
    select parent_id from (
      select command_seq, old_parent_id from lot_changes where lot_id = lot and command_seq > as_of
      union all
      select null, parent_id from lots where id = lot) state(command_seq, parent_id)
    order by command_seq nulls last limit 1);
end
$$;

-- All lots that were inside these just after a command, at any depth.
create or replace function fn.contents_as_of(container_ids uuid[], as_of bigint) returns uuid[]
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan as $$
begin
  return array(
    with recursive inside(id, is_start) as (
      select id, true from unnest(container_ids) id
      union
      select child.id, false from inside
      cross join lateral (
        select id from lots where parent_id = inside.id
        union all
        select lot_id from lot_changes
        where old_parent_id = inside.id and new_parent_id is distinct from old_parent_id
          and command_seq > as_of) child
      where fn.parent_as_of(child.id, as_of) = inside.id
        and (select command_seq from lots where id = child.id) <= as_of
    )
    select id from inside where not is_start);
end
$$;
