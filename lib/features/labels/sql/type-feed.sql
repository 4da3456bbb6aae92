select name as key, stamp, true as kept, record as value from fn.label_type_views
