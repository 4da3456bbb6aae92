-- Lots have no index by place, which would slow every bulk command for the sake of this rare one.
select 'storage.not-a-unit' as code, :place.path as tank, null as name
where :place.level <> 'storage-unit' and :mode <> 'free'
union all
(select 'storage.not-empty', :place.path, name
from lots
where :mode <> coalesce(:current.record ->> 'mode', 'free')
  and location = :place.id and quantity > 0 and status in ('active', 'complete')
limit 1)
