-- Statistics are wrong after a bulk load, and for a lot that went into everything. Probing indexes
-- whatever they say keeps the time of a trace in step with its answer.
select
  set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
  set_config('enable_mergejoin', 'off', true), set_config('work_mem', '64MB', true),
  set_config('max_parallel_workers_per_gather', '0', true)
