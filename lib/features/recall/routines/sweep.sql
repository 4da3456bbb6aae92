-- Locks all that these lots lead to. Work that commits while it waits for a lock may lead further,
-- so it walks again until it finds nothing that it has not locked.
create or replace function fn.lock_reach(start_ids uuid[]) returns uuid[]
language plpgsql volatile as $$
declare
  reached uuid[];
  locked uuid[] := '{}';
begin
  loop
    reached := fn.walk_forward(start_ids, null, false);
    exit when not exists (select unnest(reached) except select unnest(locked));
    perform fn.lock_families(reached);
    locked := reached;
  end loop;
  return reached;
end
$$;

-- Those of the lots that a recall has yet to list, or to hold. It holds whatever may still be in
-- the plant, which includes a lot whose quantity was never recorded.
create or replace function fn.not_yet_recalled(recall uuid, lot_ids uuid[])
returns table (lot_id uuid, is_new boolean, needs_hold boolean)
language sql volatile
set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
  select * from (
    select
      lot.id,
      not exists (select from recalled_lots where lot_id = lot.id and recall_id = recall offset 0),
      not lot.is_container and lot.status in ('active', 'complete')
        and (lot.quantity is distinct from 0 or lot.status = 'active')
        and (lot.open_holds = 0 or not exists (
          select from held_lots held
          where held.lot_id = lot.id and held.released_seq is null
            and (select source_id from holds where id = held.hold_id) = recall offset 0))
    from unnest(lot_ids) asked(id)
    cross join lateral (select * from lots where id = asked.id offset 0) lot
    offset 0
  ) lot(id, is_new, needs_hold)
  where is_new or needs_hold
$$;

-- What each open recall must take in after a command: it walks on from every recalled lot that the
-- command linked, brought back into stock or freed, and from all that it added to the recall's scope.
create or replace function fn.newly_recalled(seq bigint, reversed_activity uuid)
returns table (recall_id uuid, lot_id uuid, is_new boolean, needs_hold boolean)
language plpgsql volatile
set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
#variable_conflict use_column
declare
  activity_ids uuid[] := array(
    select activity_id from links where command_seq = seq union select reversed_activity);
  touched uuid[] := array(
    select lot_id from links where activity_id = any(activity_ids) and reversed_by is null
    union
    select lot_id from movements where command_seq = seq and quantity >= 0
    union
    select lot_id from lot_changes where command_seq = seq and new_status <> old_status
    union
    select lot_id from held_lots where released_seq = seq);
  recall recalls;
  places text[];
  starts uuid[];
begin
  -- An import locks no lots. Without this, it and another command could each add one link of a chain
  -- and neither see the other's.
  perform fn.lock_families(touched);

  for recall in select * from recalls where closed_seq is null and not is_mock order by id loop
    places := fn.equipment_within(recall.equipment);
    starts := array(
      select lot.id from unnest(touched) asked(id)
      cross join lateral (select * from lots where id = asked.id offset 0) lot
      where fn.was_supplied(lot, recall.supplier, recall.material, recall.period)
        or exists (select from recalled_lots where lot_id = lot.id and recall_id = recall.id offset 0)
      union
      select * from fn.lots_made_by(array(
        select activity.id from activities activity
        where activity.id = any(activity_ids) and array_position(places, activity.equipment) > 0
          and fn.ran_during(activity, recall.period))));
    continue when cardinality(starts) = 0;
    return query select recall.id, * from fn.not_yet_recalled(recall.id, fn.lock_reach(starts));
  end loop;
end
$$;
