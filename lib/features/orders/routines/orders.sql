create or replace function fn.orders_of(lot_ids uuid[])
returns table (lot_id uuid, order_code text, bill text, bill_version integer)
language sql stable as $$
  select distinct on (above.lot_id) above.lot_id, own.order_code, own.bill, own.bill_version
  from fn.ancestry(lot_ids) above
  join lot_orders own on own.lot_id = above.holder_id
  order by above.lot_id, above.height
$$;

-- The current version of the named bill if it is for this material, else of the material's default.
create or replace function fn.bill_for(made text, named text)
returns table (code text, version integer)
language sql stable as $$
  select code, version
  from (
    select code, version, 1 as rank from bills
    where fold(code) = fold(named) and is_current and material = made
    union all
    select code, version, 2 from bills where material = made and is_current and is_default
  ) candidate
  order by rank
  limit 1
$$;

-- How much of a material a lot holds, itself or in the lots inside it.
create or replace function fn.stock_within(holder_id uuid, wanted text) returns numeric
language sql stable
return (
  select coalesce(sum(lot.quantity), 0)
  from (select holder_id as lot_id union all select lot_id from fn.contents_of(array[holder_id])) family
  join lots lot on lot.id = family.lot_id
  where lot.material = wanted and not lot.is_container
);

create or replace view fn.order_views as
select
  code, state, version, command_seq, stamp,
  jsonb_build_object(
    'code', code, 'material', material, 'quantity', trim_scale(quantity)::text,
    'unit', (select unit from materials where materials.code = orders.material),
    'due', due, 'workflow', workflow, 'bill', bill, 'equipment', equipment, 'state', state,
    'version', version) as record
from orders;

create or replace view fn.bill_views as
select
  code, version, command_seq,
  jsonb_build_object(
    'code', code, 'version', version, 'material', material,
    'quantity', trim_scale(quantity)::text, 'lines', lines, 'isDefault', is_default) as record
from bills
where is_current;
