select record from fn.bill_views order by fold(code)
