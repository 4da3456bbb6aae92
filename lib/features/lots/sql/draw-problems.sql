-- Summed per lot first, since one lot can stand on several lines. A hold has a row of its own, so
-- that waiving it hides nothing else.
select * from (
  select
    unnest(array[
      case when lot.open_holds > 0 and not :allows_held then 'lot.on-hold' end,
      case
        when lot.status in ('scrapped', 'terminated') then 'lot.closed'
        when lot.quantity is null then 'lot.no-stock'
        when drawn.bad_unit is not null then fn.unit_problem(drawn.bad_unit)
        when drawn.quantity > lot.quantity then 'lot.short'
        when lot.quantity = 0 and drawn.takes_all then 'lot.empty'
      end]) as code,
    lot.name, lot.status, lot.unit as expected,
    coalesce(drawn.bad_unit, lot.unit) as unit,
    trim_scale(lot.quantity)::text as available,
    trim_scale(drawn.quantity)::text as needed,
    trim_scale(drawn.quantity - lot.quantity)::text as short
  from (
    select
      lot_id, sum(quantity) as quantity, min(line) as line,
      min(entered_unit) filter (where quantity is null) as bad_unit,
      bool_or(takes_all) as takes_all
    from :draws draw
    group by lot_id
  ) drawn
  join lots lot on lot.id = drawn.lot_id
  order by drawn.line
) checked
where code is not null
