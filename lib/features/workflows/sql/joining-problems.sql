-- Following a container at another step would skip steps, or repeat them.
select lot.name, follower.workflow, follower.version, follower.step, :leader.step as expected
from :followers follower
join lots lot on lot.id = follower.lot_id
where follower.step is not null
  and (follower.workflow, follower.version, follower.step)
    is distinct from (:leader.workflow, :leader.version, :leader.step)
