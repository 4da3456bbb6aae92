-- Following a container at another step would skip steps, or repeat them.
select lot.name, joining.workflow, joining.version, joining.step, :leader.step as expected
from :joining joining
join lots lot on lot.id = joining.lot_id
where joining.step is not null
  and (joining.workflow, joining.version, joining.step)
    is distinct from (:leader.workflow, :leader.version, :leader.step)
