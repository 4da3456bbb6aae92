select exists (select from recalls where closed_seq is null and not is_mock) as is_open
