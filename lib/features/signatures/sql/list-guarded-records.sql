select code, name from fn.guarded_records(:kind) order by fold(name)
