select
  case when material.code is null then 'material.unknown' else 'status.material-taken' end as code,
  wanted.code as material, other.machine, null as status
from :materials wanted
left join materials material on fold(material.code) = fold(wanted.code)
left join material_machines other on other.material = material.code
where material.code is null or fold(other.machine) <> fold(:name)
union all
select distinct 'status.in-use', null, machine, status
from lot_states
where machine = :current.record ->> 'name'
  and not :definition -> 'statuses' @> jsonb_build_array(jsonb_build_object('name', status))
