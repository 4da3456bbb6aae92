-- An output cannot be lowered by more than others have left of it.
select * from (
  select
    case
      when lot.status in ('shipped', 'terminated') or (lot.status = 'scrapped' and not may_be_scrap)
        then 'lot.closed'
      when lot.is_container then 'lot.is-container'
      when needed > lot.quantity then 'lot.short'
    end as code,
    lot.name, lot.status, lot.unit, trim_scale(lot.quantity)::text as available,
    trim_scale(needed)::text as needed, trim_scale(needed - lot.quantity)::text as short
  from (
    select lot_id, -sum(quantity) as needed, bool_or(may_be_scrap) as may_be_scrap
    from (
      select lot_id, quantity, may_be_scrap from :shifts shift
      union all
      select lot_id, -quantity, false from :draws draw where lot_id in (select unnest(:shifts.lot_id))
    ) line
    group by lot_id
  ) total
  join lots lot on lot.id = total.lot_id
) checked
where code is not null
