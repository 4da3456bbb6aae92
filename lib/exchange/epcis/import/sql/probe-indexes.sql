-- These tables grow a thousandfold within one import, so their statistics mislead. Every look-up
-- here is a probe per row, which keeps the time in step with the file.
select
  set_config('enable_seqscan', 'off', true) || set_config('enable_bitmapscan', 'off', true) as done
