select :name as name where not exists (select from archive_rules where fold(name) = fold(:name))
