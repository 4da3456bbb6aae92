-- Screens hear of the end of a job, not of each batch, which would make every tablet pull.
with noted as (
  update label_jobs
  set sent = sent + :taken, fault = :fault, fault_detail = :detail,
    state = case
      when state = 'cancelled' then state
      when :fault::text is not null then 'failed'
      when first_number + sent + :taken > last_number then 'done'
      else 'waiting'
    end
  where id = :id
  returning state
)
select pg_notify('lotline_changed', '') from noted where state <> 'waiting'
