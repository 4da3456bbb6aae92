create or replace function fn.was_supplied(
  lot lots, supplier_name text, material_code text, period tstzrange) returns boolean
language sql stable
return lot.supplier is not null and lot.origin <> 'made' and lot.reversed_by is null
  and not lot.is_container and fold(lot.supplier) = fold(supplier_name) and lot.created_at <@ period
  and (material_code is null or fold(lot.material) = fold(material_code));

-- A run counts if any of it fell in the period. One that is still open has no end.
create or replace function fn.ran_during(activity activities, period tstzrange) returns boolean
language sql stable
return activity.reversed_by is null
  and tstzrange(least(activity.began_at, activity.ended_at), activity.ended_at, '[]') && period;

create or replace function fn.equipment_within(equipment_id text) returns text[]
language sql stable as $$
  with recursive within(id) as (
    select id from equipment where id = equipment_id
    union all
    select part.id from within join equipment part on part.parent_id = within.id
  )
  select array(select id from within)
$$;

-- The lots that these activities made or worked on. Work on a container was work on all in it.
create or replace function fn.lots_made_by(activity_ids uuid[]) returns setof uuid
language sql stable as $$
  with made as materialized (
    select lot.id, lot.is_container, link.kind
    from unnest(activity_ids) activity(id)
    cross join lateral (
      select lot_id, kind from links
      where activity_id = activity.id and role = 'output' and reversed_by is null offset 0) link
    cross join lateral (select id, is_container from lots where id = link.lot_id offset 0) lot
  )
  select id from made where not is_container
  union
  select lot_id from fn.contents_of(array(select id from made where is_container and kind = 'worked'))
  where not is_container
$$;

-- The lots that a supplier delivered in a period, or that were made or worked on some equipment.
create or replace function fn.lots_in_scope(
  supplier_name text, material_code text, equipment_id text, period tstzrange) returns uuid[]
language plpgsql stable as $$
declare
  places text[] := fn.equipment_within(equipment_id);
begin
  return array(
    select lot.id from lots lot where fn.was_supplied(lot, supplier_name, material_code, period)
    union
    select * from fn.lots_made_by(array(
      select activity.id from activities activity
      where activity.equipment = any(places) and fn.ran_during(activity, period))));
end
$$;
