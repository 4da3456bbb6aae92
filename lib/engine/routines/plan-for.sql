-- Small sets use one cached plan that only ever probes indexes, so it suits an empty table and a
-- full one alike. Large sets are planned afresh each time, for their real size.
-- The settings end with the transaction, so a pooler can pass the connection on.
create or replace function fn.plan_for(large boolean) returns boolean
language plpgsql as $$
begin
  perform
    set_config(
      'plan_cache_mode', case when large then 'force_custom_plan' else 'force_generic_plan' end, true),
    set_config('enable_seqscan', large::text, true),
    set_config('enable_bitmapscan', large::text, true),
    set_config('enable_hashjoin', large::text, true),
    set_config('enable_mergejoin', large::text, true),
    set_config('work_mem', '256MB', true),
    set_config('max_parallel_workers_per_gather', '0', true),
    set_config('jit', 'off', true);
  return large;
end
$$;
