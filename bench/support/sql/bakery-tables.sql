-- Turns the flows into lots, links and a ledger that agrees with both. Raw lots are received with
-- 100 kg to spare. Of a batch's cases, one is shipped whole, one in part, and one is on a pallet.
create temporary table stock on commit drop as
select *,
  case when made is null then used + 100 end as received,
  case when name like 'case-%-1' then 21 when name like 'case-%-2' then 10 end as shipped,
  case when material = 'trim' and batch % 5 = 1 then 1 end as scrapped
from (
  select
    lot_id, name, material, min(batch) as batch, min(time) as time,
    sum(quantity) filter (where role = 'output') as made,
    coalesce(sum(quantity) filter (where role = 'input'), 0) as used
  from flows
  group by lot_id, name, material) lot
order by batch, name;

insert into lots (
  id, command_seq, created_at, name, number, supplier, material, quantity, unit, status, origin,
  location, parent_id)
select
  lot_id, 0, time, name,
  case when made is null then 'N' || batch end, case when made is null then 'Mill' end, material,
  coalesce(made, received) - used - coalesce(shipped, scrapped, 0), 'kg',
  case when shipped = made then 'shipped' else 'complete' end,
  case when made is null then 'received' else 'made' end, 'Store',
  case when name like 'case-%-3' then md5('pallet-' || batch / 10)::uuid end
from stock;

insert into lots (id, command_seq, created_at, name, is_container, status, origin, location)
select md5('pallet-' || batch / 10)::uuid, 0, time, 'pallet-' || batch / 10, true, 'complete',
  'started', 'Store'
from stock where material = 'trim' and batch % 10 = 0;

insert into activities (id, command_seq, kind, name, equipment, began_at, ended_at)
select
  activity_id, 0, case step when 'Split' then 'split' else 'run' end, nullif(step, 'Split'),
  case when step <> 'Split' then 'Line' end, time, time
from flows
group by batch, time, step, activity_id
order by batch;

insert into runs (id, equipment, status, begun_by, ended_by, ended_seq)
select id, equipment, 'ended', 'bench', 'bench', 0 from activities where kind = 'run';

insert into links (activity_id, lot_id, command_seq, role, quantity, unit, kind)
select activity_id, lot_id, 0, role, quantity, 'kg', case
  when role = 'input' then null when material = 'trim' then 'by-product' else 'product' end
from flows;

insert into movements (command_seq, occurred_at, lot_id, activity_id, kind, quantity, location, site)
select
  0, time, lot_id, activity_id,
  case when step = 'Split' then 'split' when role = 'input' then 'consume' else 'produce' end,
  case role when 'input' then -quantity else quantity end, 'Store', 'Site'
from flows
union all
select 0, time, lot_id, null, kind, quantity, 'Store', 'Site'
from stock, lateral (values ('receive', received), ('ship', -shipped), ('scrap', -scrapped))
  as other(kind, quantity)
where quantity is not null;

insert into shipments (command_seq, shipped_at, lot_id, quantity, unit, customer, reference)
select 0, time, lot_id, shipped, 'kg', 'Customer ' || batch % 40, 'DN-' || batch / 4
from stock where shipped is not null;
