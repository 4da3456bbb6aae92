select record, version, command_seq from fn.bill_views where fold(code) = fold(:code)
