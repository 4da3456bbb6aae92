select 'equipment.id-taken' as code, holder.id, holder.path
from :missing missing
join equipment holder on fold(holder.id) = fold(missing.id)
union all
select 'equipment.id-fixed', id, path
from equipment
where fold(path) = fold(:path) and fold(id) <> fold(:id)
