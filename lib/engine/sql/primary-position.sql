-- Every acknowledged command lies before this point of the write-ahead log.
select pg_current_wal_flush_lsn()::text as lsn
