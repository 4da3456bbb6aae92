select operation as key, stamp, true as kept, record as value from fn.assignment_views
