select record, version, command_seq from fn.label_printer_views where fold(name) = fold(:name)
