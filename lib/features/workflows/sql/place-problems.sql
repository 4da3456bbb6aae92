select 'lot.closed' as code, name, status, null as parent
from lots
where id = any(:found.lot_id) and status not in ('active', 'complete')
union all
select 'workflow.follows-parent', lot.name, null, holder.name
from fn.progress_of(:found.lot_id) progress
join lots lot on lot.id = progress.lot_id
join lots holder on holder.id = progress.holder_id
where progress.holder_id <> progress.lot_id
