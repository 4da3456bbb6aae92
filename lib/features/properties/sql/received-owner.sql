select
  lot_id::text as record, 'lot' as kind, 'lot' as property_kind, '' as material, material as scope
from :arrived arrived
