select row_to_json(lot)::text as json
from (
  select * from traced_lot where not "isContainer" or id = any(:root_ids::uuid[])
  order by "createdAt" collate "C", name collate "C") lot
