select record, version, command_seq from fn.security_policy
