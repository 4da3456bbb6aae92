select
  coalesce(input_id, (:found.lot_id)[input]) as input_id,
  coalesce(output_id, (:found.lot_id)[output]) as output_id
from unnest(:lines.input, :lines.output, :pairs.input_id, :pairs.output_id)
  as line(input, output, input_id, output_id)
