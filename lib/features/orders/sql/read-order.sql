select record, version, command_seq from fn.order_views where fold(code) = fold(:code)
