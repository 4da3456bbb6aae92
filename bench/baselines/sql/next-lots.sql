select output.lot_id as id
from links input
join links output on output.activity_id = input.activity_id and output.role = 'output'
where input.lot_id = $1 and input.role = 'input'
  and input.reversed_by is null and output.reversed_by is null
  and case when input.into_lot_id is null
    then coalesce(output.boundary_seq >= input.boundary_seq, true)
    else output.lot_id = input.into_lot_id end
