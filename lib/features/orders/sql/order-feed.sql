select code as key, stamp, state = 'released' as kept, record as value from fn.order_views
