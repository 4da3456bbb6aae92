select
  lot_id as id, name, material, quantity, slot_unit as unit, location, expires,
  is_rework as rework, false as is_repeated,
  case
    when not (closes or is_rework) then 'active'
    when final_status = 'scrapped' then 'scrapped'
    else 'complete'
  end as status,
  null as number, null as supplier, null as second_quantity, null as second_unit
from :made made
where is_new and not continues
order by position
