select name as key, stamp, not disabled as kept, record as value from fn.label_template_views
