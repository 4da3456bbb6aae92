select
  case when :timer.state is null then 'timer.unknown' else 'timer.ended' end as code,
  :timer.name as name
where :timer.state is distinct from 'active'
