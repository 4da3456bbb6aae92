select record, version, command_seq from fn.assignment_views where fold(operation) = fold(:operation)
