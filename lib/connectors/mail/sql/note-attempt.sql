with noted as (
  update mail
  set state = :state, error = :error, attempts = attempts + 1,
    due_at = clock_timestamp() + make_interval(secs => :wait_seconds),
    sent_at = case when :state = 'sent' then clock_timestamp() end
  where id = :id
)
select pg_notify('lotline_changed', '')
