select
  lot_id::text as record, 'lot' as kind, 'lot' as property_kind, '' as material, '' as serial,
  material as scope
from :arrived arrived
