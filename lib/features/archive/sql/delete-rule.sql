delete from archive_rules where fold(name) = fold(:name)
