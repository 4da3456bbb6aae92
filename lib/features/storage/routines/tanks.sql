-- What a tank holds, earliest arrival first.
create or replace view fn.tank_contents as
select entry.tank, entry.position, entry.command_seq as entered_seq, lot.*
from tank_entries entry
cross join lateral (select * from lots where id = entry.lot_id offset 0) lot
where entry.is_present;

-- Locks the tanks where a command has changed stock, and gives their ids. A plant without tanks
-- gets no further than the first check.
create or replace function fn.lock_tanks(seq bigint) returns setof text
language plpgsql volatile as $$
declare
  tanks text[];
begin
  -- A change of mode takes this alone, so no lot slips into a unit that it has found empty.
  perform pg_advisory_xact_lock_shared(hashtext('storage'), 0);
  if not exists (select from storage_modes where mode <> 'free') then return; end if;

  tanks := array(
    select tank from storage_modes
    where mode <> 'free' and tank in (
      select location from movements where command_seq = seq
      union select unnest(array[old_location, new_location]) from lot_changes where command_seq = seq));
  if cardinality(tanks) = 0 then return; end if;

  -- Lots before their tank, as a draw takes them. The second round locks what arrived meanwhile.
  for round in 1..2 loop
    perform fn.lock_families(array(
      select id from storage_modes join fn.tank_contents using (tank)
      where tank = any(tanks) and mode = 'blend'));
    perform from storage_modes where tank = any(tanks) order by tank for no key update;
  end loop;
  return query select unnest(tanks);
end
$$;

-- The lots that a tank shows: in a Single unit a pallet stands for all on it.
create or replace function fn.tank_lot_ids(tank text, mode text) returns uuid[]
language sql stable
return (
  select case when mode = 'single' then fn.roots_of(ids) else ids end
  from (
    select array(
      select lot_id from tank_entries entry
      where entry.tank = tank_lot_ids.tank and is_present order by position) as ids
  ) present);
