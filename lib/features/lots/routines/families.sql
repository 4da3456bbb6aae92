-- The outermost container of each lot, or the lot itself. Walks keep their generic plan: planned
-- for a long list, a recursion expects a hundred times its rows and sets up memory for them all.
create or replace function fn.roots_of(lot_ids uuid[]) returns uuid[]
language plpgsql volatile
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan as $$
begin
  return array(
    -- A lot stands for itself only if it is outermost, so those of one container make one row.
    with recursive above(root_id, parent_id) as (
      select case when parent_id is null then id end, parent_id from lots where id = any(lot_ids)
      union
      select parent.* from above
      cross join lateral (
        select case when parent_id is null then id end, parent_id
        from lots where id = above.parent_id offset 0) parent
      where above.parent_id is not null
    )
    select root_id from above where root_id is not null order by root_id);
end
$$;

-- Whoever changes a lot holds the lock on its outermost container. One lock then covers a pallet
-- and all on it, and no two writers can close a loop. Containers may change while this waits, so
-- it looks again until it has all that it needs.
create or replace function fn.lock_families(lot_ids uuid[]) returns void
language plpgsql volatile as $$
declare
  roots uuid[];
  locked uuid[] := '{}';
begin
  loop
    roots := fn.roots_of(lot_ids);
    exit when roots = locked;
    perform from lots where id = any(roots) order by id for no key update;
    locked := roots;
  end loop;
end
$$;

-- All lots inside these, at any depth, each with the one of them that it was reached from.
-- Walks downwards are pinned to the index: after one huge pallet, statistics would suggest reading
-- the whole table for each tray.
create or replace function fn.contents_of(container_ids uuid[])
returns table (container_id uuid, lot_id uuid, is_container boolean)
language sql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
  with recursive inside(container_id, lot_id, is_container) as (
    select lot.parent_id, lot.id, lot.is_container from lots lot where lot.parent_id = any(container_ids)
    union all
    select inside.container_id, child.id, child.is_container
    from inside
    cross join lateral (
      select id, is_container from lots where parent_id = inside.lot_id offset 0) child
    where inside.is_container
  )
  select * from inside
$$;

-- These lots and all inside them, once each. The depth is 0 for one that is inside none of the others.
create or replace function fn.families_of(lot_ids uuid[])
returns table (lot_id uuid, parent_id uuid, location text, status text, depth integer)
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan as $$
begin
  return query
  with recursive member as (
    select lot.id, lot.parent_id, lot.location, lot.status, lot.is_container, 0 as depth
    from lots lot where lot.id = any(lot_ids)
    union all
    select child.*, member.depth + 1
    from member
    cross join lateral (
      select lot.id, lot.parent_id, lot.location, lot.status, lot.is_container
      from lots lot where lot.parent_id = member.id offset 0) child
    where member.is_container
  )
  select distinct on (member.id)
    member.id, member.parent_id, member.location, member.status, member.depth
  from member
  order by member.id, member.depth desc;
end
$$;

-- These lots and every container around them, once each.
create or replace function fn.with_containers(lot_ids uuid[]) returns uuid[]
language plpgsql stable as $$
begin
  return array(
    with recursive above(id) as (
      select distinct id from unnest(lot_ids) id
      union
      select (select parent_id from lots where id = above.id) from above where above.id is not null
    )
    select id from above where id is not null);
end
$$;

-- What a container shows: the sum of the stock in it, or null where that mixes units.
create or replace function fn.contents_total(container_id uuid, out quantity numeric, out unit text)
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan as $$
begin
  with recursive inside as (
    select lot.id, lot.is_container, lot.quantity, lot.unit from lots lot
    where lot.parent_id = container_id
    union all
    select child.* from inside
    cross join lateral (
      select lot.id, lot.is_container, lot.quantity, lot.unit from lots lot
      where lot.parent_id = inside.id offset 0) child
    where inside.is_container
  )
  select
    case when min(inside.unit) is not distinct from max(inside.unit)
      then coalesce(sum(inside.quantity), 0) end,
    case when min(inside.unit) = max(inside.unit) then min(inside.unit) end
  into quantity, unit
  from inside
  where not inside.is_container;
end
$$;

-- A changed lot is sent to tablets again, unless it never was.
create or replace function fn.restamp(stamp xid8) returns xid8
language sql stable
return case when stamp is not null then pg_current_xact_id() end;
