-- Only named zones: PostgreSQL would read "UTC+2" as two hours west.
select :time_zone::text as zone
where not exists (select from pg_timezone_names where lower(name) = lower(:time_zone))
