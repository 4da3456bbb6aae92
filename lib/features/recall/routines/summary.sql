-- A recall's totals. What a count added or lost was not followed anywhere, so it is not accounted
-- for, and nor is any gap in a balance. The share is that of the worst material: much finished
-- product must not hide a little lost ingredient.
create or replace function fn.recall_summary(lot_ids uuid[]) returns jsonb
language sql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off set work_mem = '64MB' as $$
  with totals as materialized (
    select
      material, case when in_stock is not null then unit end as unit, count(*) as lots,
      count(*) filter (where state = 'inStock') as lots_in_stock,
      count(*) filter (where state = 'inProcess') as lots_in_process,
      count(*) filter (where scrapped > 0) as lots_scrapped,
      count(*) filter (where state = 'usedUp') as lots_used_up,
      count(*) filter (where state = 'unknown') as lots_unknown,
      count(*) filter (where is_held and state in ('inStock', 'inProcess', 'unknown')) as lots_held,
      sum(received) filter (where in_stock is not null) as received, sum(adjusted) as adjusted,
      sum(in_stock) as in_stock, sum(consumed) filter (where in_stock is not null) as consumed,
      sum(shipped) as shipped, sum(scrapped) as scrapped,
      trunc(100 - 100 * least(
        sum(abs(adjusted) + abs(received + adjusted - in_stock - consumed - shipped - scrapped)),
        sum(received + greatest(adjusted, 0))
      ) / nullif(sum(received + greatest(adjusted, 0)), 0), 1) as share
    from fn.affected_lots(lot_ids)
    group by 1, 2
  ), sent as (
    select count(*) as shipments, count(distinct fold(shipment.customer)) as customers
    from unnest(lot_ids) asked(id)
    cross join lateral (
      select customer from shipments where lot_id = asked.id and reversed_by is null offset 0) shipment
  )
  select jsonb_build_object(
    'lots', coalesce(sum(lots), 0),
    'inStock', coalesce(sum(lots_in_stock), 0), 'inProcess', coalesce(sum(lots_in_process), 0),
    'scrapped', coalesce(sum(lots_scrapped), 0), 'usedUp', coalesce(sum(lots_used_up), 0),
    'unknown', coalesce(sum(lots_unknown), 0), 'held', coalesce(sum(lots_held), 0),
    'shipped', (select shipments from sent), 'customers', (select customers from sent),
    'share', trim_scale(min(share))::text,
    'materials', coalesce(jsonb_agg(jsonb_build_object(
      'material', material, 'unit', unit, 'lots', lots, 'share', trim_scale(share)::text,
      'received', trim_scale(received)::text, 'adjusted', trim_scale(adjusted)::text,
      'inStock', trim_scale(in_stock)::text, 'consumed', trim_scale(consumed)::text,
      'shipped', trim_scale(shipped)::text, 'scrapped', trim_scale(scrapped)::text
    ) order by fold(material), unit), '[]'))
  from totals
$$;
