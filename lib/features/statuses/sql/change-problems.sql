select
  case when machine is null then 'status.no-machine'
    when :verb is null then 'status.unknown' else 'status.no-transition' end as code,
  name, coalesce(:forced, old_status) as status, :verb as verb
from :planned planned
where new_status is null
