-- Each log has its own limits, so that tracing never pushes out an error. pg_column_size gives the
-- stored size without reading the value. Rows that another server is deleting are left to it.
delete from engine_log
where seq in (
  select seq from engine_log
  where seq in (
    select seq
    from (
      select
        seq, count(*) over newest as entries,
        sum(pg_column_size(input)::bigint + pg_column_size(result)
          + coalesce(pg_column_size(steps), 0)) over newest as bytes
      from engine_log
      window newest as (partition by kind order by seq desc)
    ) running
    where entries > :entries or bytes > :bytes)
  for update skip locked)
