select kind || ' ' || name as key, stamp, true as kept,
  definition || jsonb_build_object('kind', kind, 'name', name, 'version', version) as value
from barcode_setup
