-- These lots, all inside them, and all that they were split, merged or blended from: regrouping
-- makes nothing, so it must not leave the making behind. Activities are nodes too, so that each is
-- expanded once.
create or replace function fn.batch_lots(lot_ids uuid[]) returns uuid[]
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan as $$
begin
  return array(
    with recursive batch(id, is_lot) as (
      select lot_id, true from fn.families_of(lot_ids)
      union
      select next.* from batch
      cross join lateral (
        select activity_id, false from links
        where batch.is_lot and lot_id = batch.id and role = 'output' and reversed_by is null
          and (select kind from activities where id = activity_id) in ('split', 'merge', 'blend')
        union all
        select lot_id, true from links
        where not batch.is_lot and activity_id = batch.id and role = 'input' and reversed_by is null
      ) next
    )
    select id from batch where is_lot);
end
$$;

create or replace function fn.activities_making(lot_ids uuid[]) returns uuid[]
language plpgsql stable as $$
begin
  return array(
    select distinct made.activity_id from unnest(lot_ids) lot(id)
    cross join lateral (
      select activity_id from links
      where lot_id = lot.id and role = 'output' and reversed_by is null offset 0) made);
end
$$;

-- Rework adds to a lot and a correction changes its record, so either supersedes what was signed.
create or replace function fn.certification_stands(lot uuid, seq bigint) returns boolean
language sql stable
return not exists (
  select from links made
  where made.lot_id = lot and made.role = 'output' and (
    (made.command_seq > seq and made.reversed_by is null)
    or (made.command_seq < seq and made.reversed_by > seq)))
  and not exists (
    select from unnest(fn.activities_making(fn.batch_lots(array[lot]))) run(id)
    where exists (select from corrections where run_id = run.id and command_seq > seq offset 0));

-- What stands in the way of certifying these lots. A deviation is open until quality lifts the hold
-- that it put on its outputs.
create or replace function fn.certification_obstacles(lot_ids uuid[])
returns table (code text, name text, detail text)
language plpgsql stable as $$
#variable_conflict use_column
declare
  family uuid[] := array(select lot_id from fn.families_of(lot_ids));
  batch uuid[] := fn.batch_lots(lot_ids);
  making uuid[] := fn.activities_making(batch);
begin
  return query
  select 'certify.closed', name, status from lots
  where id = any(lot_ids) and status in ('scrapped', 'terminated')
  union all
  select
    case when cause.type = 'review.hold-outputs' then 'certify.deviation' else 'certify.on-hold' end,
    min(lot.name), min(hold.reason)
  from lots lot
  join held_lots held on held.lot_id = lot.id and held.released_seq is null
  join holds hold on hold.id = held.hold_id
  join commands cause on cause.seq = hold.command_seq
  where lot.id = any(family) and lot.open_holds > 0
  group by cause.seq
  union all
  select 'certify.in-review', item.actor_name, item.type
  from review_items item
  where item.state in ('in-review', 'waiting') and (
    fn.as_id(item.input ->> 'run') = any(making)
    or exists (select from fn.found_work_lots(item.type, item.input) where found_id = any(batch)))
  union all
  select
    case when run.status = 'open' then 'certify.run-open' else 'certify.unsigned' end,
    activity.name, null
  from runs run
  join activities activity using (id)
  where run.id = any(making) and (run.status = 'open' or fn.is_unsigned(run.id));
end
$$;
