-- As `probe-only.sql`, but the parts of a trace are joined to each other, which takes hashing.
select
  set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
  set_config('enable_mergejoin', 'off', true), set_config('work_mem', '64MB', true),
  set_config('max_parallel_workers_per_gather', '0', true)
