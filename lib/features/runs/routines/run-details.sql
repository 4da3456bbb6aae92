create or replace view fn.live_uses as
select * from run_uses where retired_by is null;

create or replace function fn.last_save(run_id uuid) returns run_saves
language sql stable
return (
  select save from run_saves save
  where save.run_id = last_save.run_id and save.reversed_by is null
  order by save.command_seq desc limit 1);

-- The uses of a run, as replica.ts describes them.
create or replace function fn.uses_of(run_id uuid) returns jsonb
language sql stable
return to_jsonb(array(
  select jsonb_build_object(
    'role', used.role, 'slot', used.slot, 'id', lot.id, 'name', lot.name, 'material', lot.material,
    'use', used.turn, 'within', used.within_id, 'location', used.location,
    'quantity', trim_scale(used.quantity)::text, 'stock', trim_scale(used.stock)::text,
    'unit', lot.unit, 'isContainer', used.is_container, 'isRework', used.is_rework,
    'finalStatus', used.final_status, 'beganAt', used.began_at, 'endedAt', used.ended_at)
  from fn.live_uses used
  join lots lot on lot.id = used.lot_id
  where used.run_id = uses_of.run_id
  order by used.role, used.number));

-- The nth free name among base-1, base-2 and so on.
create or replace function fn.suffixed_name(base text, nth bigint) returns text
language plpgsql stable strict as $$
declare
  suffix integer := 0;
begin
  while nth > 0 loop
    suffix := suffix + 1;
    if not exists (select from lots where fold(name) = fold(base || '-' || suffix)) then
      nth := nth - 1;
    end if;
  end loop;
  return base || '-' || suffix;
end
$$;

-- A slot's location also takes the places inside it, and so does each member of its class.
create or replace function fn.fits_place(place text, wanted text, class text) returns boolean
language plpgsql stable as $$
begin
  return exists (
    with recursive around as (
      select id, parent_id from equipment where id = place
      union all
      select above.id, above.parent_id from around join equipment above on above.id = around.parent_id
    )
    select from around where fn.fits_choice('equipment', around.id, wanted, class));
end
$$;
