select true as locked from fn.lock_families(array(select distinct unnest(:found.parent_id)))
