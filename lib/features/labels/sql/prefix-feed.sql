select 'prefix'::text as key, stamp, true as kept, record as value from fn.company_prefix_views
