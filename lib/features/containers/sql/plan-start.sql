-- What the top lot is, and what all the lots share.
select
  coalesce(:id, fn.nth_id(fn.id_prefix(:command.id, 'started'), 1)) as lot_id,
  material.code as material, material.unit, stock.each as quantity,
  coalesce(stock.each * :leaf_count, 0) as total,
  coalesce(:expires, (:command.time at time zone 'UTC')::date + material.shelf_life_days) as expires,
  case
    when :material is null then null
    when material.code is null then 'material.unknown'
    when material.unit is null then 'material.no-unit'
    when :leaf_quantity is not null and stock.each is null then fn.unit_problem(:unit)
  end as problem
from (select) one
left join materials material on fold(material.code) = fold(:material)
cross join lateral (select fn.convert(:leaf_quantity, :unit, material.unit) as each) stock
