select lot.name, source.workflow, source.version, source.step
from :flow_sources source
join lots lot on lot.id = source.lot_id
where (
  select count(step) > 0 and count(distinct (workflow, version, step)) > 1 from :flow_sources other)
