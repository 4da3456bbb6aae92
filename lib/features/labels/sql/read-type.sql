select record, version, command_seq from fn.label_type_views where fold(name) = fold(:name)
