select
  coalesce((fn.last_save(id)).steps, '[]') as steps,
  coalesce((fn.last_save(id)).crew, '[]') as crew,
  fn.uses_of(id) as uses
from runs
where id = :id
