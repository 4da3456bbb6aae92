select record, version, command_seq from fn.work_message_views where fold(code) = fold(:code)
