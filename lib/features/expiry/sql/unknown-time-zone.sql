select :time_zone as name where not exists (select from pg_timezone_names where name = :time_zone)
