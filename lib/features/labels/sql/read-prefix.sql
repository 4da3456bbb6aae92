select record, version, command_seq from fn.company_prefix_views
