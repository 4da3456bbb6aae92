select fn.example_name(:parts, :time_zone, :counter, :start, :fields) as example
