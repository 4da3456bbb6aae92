select :most as most
from barcode_setup
where (:definition ->> 'enabled')::boolean
  and (definition ->> 'enabled')::boolean
  and (kind, fold(name)) <> (:kind, fold(:name))
having count(*) >= :most
