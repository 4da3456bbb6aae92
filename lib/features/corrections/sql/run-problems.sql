select case when :run.status is null then 'run.not-found' else 'correction.not-ended' end as code,
  :run.status as status
where :run.status is distinct from 'ended'
