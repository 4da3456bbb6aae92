select distinct action as type from signature_guards where scenario is not null and action = any(:types)
