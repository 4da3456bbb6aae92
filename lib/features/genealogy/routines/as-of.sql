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

-- A lot's stock just after a command: today's, less what has moved since.
create or replace function fn.stock_as_of(lot uuid, today numeric, as_of bigint) returns numeric
language sql stable as $$
  select today - coalesce(sum(quantity), 0) from movements where lot_id = lot and command_seq > as_of
$$;

-- What may have changed about a lot since a command. A container shows the sum of what it held.
create or replace function fn.lot_as_of(
  asked uuid, as_of bigint,
  out quantity numeric, out unit text, out status text, out location text, out parent_id uuid,
  out expires date)
language plpgsql stable as $$
declare
  lot lots := (select lots from lots where id = asked);
begin
  select old_status, old_location, old_parent_id, old_expires
  into status, location, parent_id, expires
  from lot_changes where lot_id = asked and command_seq > as_of
  order by command_seq limit 1;
  if not found then
    select lot.status, lot.location, lot.parent_id, lot.expires
    into status, location, parent_id, expires;
  end if;
  if status <> 'terminated' and exists (
    select from held_lots
    where lot_id = asked and command_seq <= as_of and coalesce(released_seq > as_of, true))
  then
    status := 'hold';
  end if;

  select fn.stock_as_of(asked, lot.quantity, as_of), lot.unit into quantity, unit;
  if lot.is_container then
    select
      case when count(distinct inside.unit) <= 1
        then coalesce(sum(fn.stock_as_of(inside.id, inside.quantity, as_of)), lot_as_of.quantity, 0) end,
      case when count(distinct inside.unit) <= 1 then coalesce(min(inside.unit), lot.unit) end
    into quantity, unit
    from lots inside where inside.id = any(fn.contents_as_of(array[asked], as_of));
  end if;
end
$$;

-- A time as JSON gives it everywhere else.
create or replace function fn.iso_time(moment timestamptz) returns text
language sql stable
return to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');
