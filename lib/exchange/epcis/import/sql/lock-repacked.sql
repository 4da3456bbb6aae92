select true as locked from fn.lock_families(array(
  select unnest(:repacked.child_id)
  union
  select parent_id from epcis_packings where child_id = any(:repacked.child_id)))
