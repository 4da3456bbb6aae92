-- Where all of each lot went, in its own unit. The stock is the lot's and the rest is the ledger's,
-- so a balance closes only if the two agree. Imported history has no ledger: it shows what its
-- links say, and null for the rest.
create or replace function fn.lot_balances(lot_ids uuid[])
returns table (
  id uuid, name text, number text, material text, status text, is_held boolean, location text,
  parent_id uuid, expires date, unit text, received numeric, adjusted numeric, in_stock numeric,
  consumed numeric, shipped numeric, returned numeric, scrapped numeric)
language sql stable as $$
  select
    lot.id, lot.name, lot.number, lot.material, lot.status, lot.open_holds > 0, lot.location,
    lot.parent_id, lot.expires, sums.*
  from unnest(lot_ids) asked(id)
  cross join lateral (select * from lots where id = asked.id offset 0) lot
  cross join lateral (
    select
      lot.unit,
      coalesce(sum(quantity) filter (where flow = 'made'), 0),
      coalesce(sum(quantity) filter (where flow = 'adjust'), 0),
      -- A run's scrap is a lot with a quantity, but it is not stock.
      case when lot.status = 'scrapped' then 0 else lot.quantity end,
      coalesce(-sum(quantity) filter (where flow = 'consume'), 0),
      coalesce(-sum(quantity) filter (where flow in ('ship', 'return')), 0),
      coalesce(sum(quantity) filter (where flow = 'return'), 0),
      coalesce(-sum(quantity) filter (where flow in ('scrap', 'terminate')), 0)
        + case when lot.status = 'scrapped' then lot.quantity else 0 end
    from (
      select quantity, case
        when kind in ('receive', 'start', 'produce') then 'made'
        when kind not in ('split', 'merge', 'blend') then kind
        -- Both sides of these have one kind, so the sign tells them apart. A reversal turns it.
        when (quantity > 0) <> (select count(*) > 0 from reversals where command_seq = movement.command_seq)
          then 'made'
        else 'consume'
      end as flow
      from movements movement where lot_id = lot.id offset 0) flows
    having lot.quantity is not null
    union all
    select
      case when min(unit) = max(unit) then min(unit) end,
      case when count(distinct unit) <= 1 and bool_and(quantity is not null) filter (where role = 'output')
        then sum(quantity) filter (where role = 'output') end,
      null, null,
      case when count(distinct unit) <= 1 and bool_and(quantity is not null) filter (where role = 'input')
        then sum(quantity) filter (where role = 'input') end,
      null, null, null
    from links where lot_id = lot.id and reversed_by is null
    having lot.quantity is null
  ) sums
  where not lot.is_container
$$;

-- Each balance, with the one word for what is left of the lot.
create or replace function fn.affected_lots(lot_ids uuid[])
returns table (
  id uuid, name text, number text, material text, status text, is_held boolean, location text,
  parent_id uuid, expires date, unit text, received numeric, adjusted numeric, in_stock numeric,
  consumed numeric, shipped numeric, returned numeric, scrapped numeric, state text)
language sql stable as $$
  select lot.*, case
    when lot.in_stock is null then 'unknown'
    when lot.status = 'active' then 'inProcess'
    when lot.in_stock > 0 and lot.id in (
      select used.lot_id from runs run
      cross join lateral (select * from run_uses where run_id = run.id and role = 'input' offset 0) used
      where run.status = 'open' and used.ended_at is null and used.retired_by is null) then 'inProcess'
    when lot.in_stock > 0 then 'inStock'
    when lot.shipped > 0 then 'shipped'
    when lot.scrapped > 0 and lot.consumed = 0 then 'scrapped'
    else 'usedUp'
  end
  from fn.lot_balances(lot_ids) lot
$$;

-- What an activity took and what product it made, as a total for each unit. A total is null if any
-- part of it was never recorded. There is a yield only where both are known, in one and the same unit.
-- Pieces of different materials do not compare: 600 jars that make 50 cases have lost nothing.
create or replace function fn.yield_of(activity uuid)
returns table (used jsonb, made jsonb, yield text)
language sql stable as $$
  select
    coalesce(jsonb_agg(amount order by unit) filter (where role = 'input'), '[]'),
    coalesce(jsonb_agg(amount order by unit) filter (where role = 'output'), '[]'),
    case when count(*) = count(quantity) and count(*) = count(unit) and min(unit) = max(unit)
      and (min(unit) not in (
          select code from units where dimension = (select dimension from units where code = 'ea'))
        or (
          select count(distinct (select material from lots where id = link.lot_id)) <= 1
          from links link where activity_id = activity and reversed_by is null)) then
      trim_scale(round(100 * sum(quantity) filter (where role = 'output')
        / nullif(sum(quantity) filter (where role = 'input'), 0), 1))::text end
  from (
    select role, unit, case when count(*) = count(quantity) then sum(quantity) end as quantity
    from links link
    where activity_id = activity and reversed_by is null and coalesce(kind, 'product') = 'product'
      and (quantity is not null or not (select is_container from lots where id = link.lot_id))
    group by role, unit) total
  cross join lateral jsonb_build_object('quantity', trim_scale(quantity)::text, 'unit', unit) amount
$$;

-- The names of this container and those around it, the outermost first.
create or replace function fn.container_names(container_id uuid) returns text[]
language plpgsql stable as $$
declare
  names text[] := '{}';
begin
  while container_id is not null loop
    select name || names, parent_id into names, container_id from lots where id = container_id;
  end loop;
  return names;
end
$$;
