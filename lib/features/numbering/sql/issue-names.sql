select unnest(fn.next_names(:rule, :count, :fields)) as name
