-- An imported lot has no ledger, and its quantity is unknown rather than zero.
select
  lot.name as lot, coalesce(trim_scale(lot.quantity)::text, '–') as stored,
  coalesce(trim_scale(ledger.quantity)::text, '–') as computed
from lots lot
left join (
  select lot_id, sum(quantity) as quantity, sum(second_quantity) as second_quantity
  from movements
  group by lot_id
) ledger on ledger.lot_id = lot.id
where lot.quantity is distinct from
    coalesce(ledger.quantity, case when origin <> 'imported' then lot.quantity * 0 end)
  or coalesce(lot.second_quantity, 0) <> coalesce(ledger.second_quantity, 0)
