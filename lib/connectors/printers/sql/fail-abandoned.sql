with failed as (
  update label_jobs set state = 'failed', fault = 'interrupted'
  where state = 'sending' and claimed_at < now() - make_interval(mins => :minutes)
  returning id
)
select pg_notify('lotline_changed', '') from failed
