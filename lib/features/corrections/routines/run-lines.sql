-- What a run took and made, as it now stands. Several uses of a lot in one slot are one line.
create or replace function fn.run_lines(run_id uuid)
returns table (
  role text, lot_id uuid, slot text, into_lot_id uuid, quantity numeric, unit text)
language sql stable
begin atomic
  select link.role, link.lot_id, link.slot, link.into_lot_id, sum(link.quantity), min(link.unit)
  from links link
  where link.activity_id = run_id and link.reversed_by is null and link.quantity is not null
    and not (select is_container from lots where id = link.lot_id)
  group by link.role, link.lot_id, link.slot, link.into_lot_id;
end;

-- Takes each slot's total, and gives them back with the Link and Combine slots worked out. Links
-- never form a circle, so the totals settle.
create or replace function fn.derive_totals(operation_code text, operation_version integer, totals jsonb)
returns jsonb language plpgsql stable as $$
declare
  derived jsonb;
begin
  loop
    select totals || coalesce(jsonb_object_agg(slot.name, (
      select coalesce(sum((totals ->> other)::numeric), 0) from unnest(slot.linked) other)), '{}')
    into derived
    from operation_slots slot
    where (slot.operation, slot.version) = (operation_code, operation_version)
      and slot.source in ('link', 'combine') and (totals ? slot.name or not slot.optional);
    exit when derived = totals;
    totals := derived;
  end loop;
  return totals;
end
$$;

-- The inputs that are in this lot alone: recorded against it, or in a run that made nothing else.
create or replace function fn.parts_in(unit_id uuid)
returns table (
  run_id uuid, lot_id uuid, slot text, into_lot_id uuid, quantity numeric, unit text)
language sql stable
begin atomic
  select made.id, part.lot_id, part.slot, part.into_lot_id, sum(part.quantity), min(part.unit)
  from (
    select run.id, not exists (
      select from links other
      where other.activity_id = run.id and other.role = 'output' and other.reversed_by is null
        and other.lot_id <> unit_id) as is_alone
    from runs run
    where run.status = 'ended' and run.id in (
      select activity_id from links
      where links.lot_id = unit_id and role = 'output' and reversed_by is null)
  ) made
  cross join lateral (
    select * from links where links.into_lot_id = unit_id and activity_id = made.id
    union all
    select * from links
    where made.is_alone and activity_id = made.id and role = 'input' and links.into_lot_id is null
  ) part
  where part.reversed_by is null and part.quantity > 0 and part.lot_id <> unit_id
  group by made.id, part.lot_id, part.slot, part.into_lot_id;
end;
