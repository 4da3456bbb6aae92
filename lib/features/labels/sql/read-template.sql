select record, version, command_seq from fn.label_template_views where fold(name) = fold(:name)
