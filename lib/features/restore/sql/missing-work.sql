-- The database was put back again between two of the tablet's requests.
select true as missing
where (select count(*) from resent_work where device_id = :device_id) < :entries
