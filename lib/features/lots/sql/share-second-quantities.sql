-- A second quantity leaves in proportion. Rounding the running total, not each share, makes the
-- last draw take exactly what is left.
select
  fn.divide(lot.second_quantity * so_far, nullif(lot.quantity, 0))
    - fn.divide(lot.second_quantity * (so_far - draw.quantity), nullif(lot.quantity, 0)) as quantity
from (
  select *, sum(quantity) over (partition by lot_id order by position) as so_far from :draws draws
) draw
join lots lot on lot.id = draw.lot_id
order by draw.position
