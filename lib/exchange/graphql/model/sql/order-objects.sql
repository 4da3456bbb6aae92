select
  job.code as id, md5('order/' || job.code)::uuid::text as iid, job.quantity,
  (select unit from materials where code = job.material) as unit,
  (select coalesce(sum(produced), 0) from order_work
    where order_code = job.code and reversed_by is null) as produced,
  job.due, job.state, job.workflow, job.bill, job.version, job.first_saved_at as "_createdOn",
  (select recorded_at from commands where seq = job.command_seq and job.version > 1)
    as "_modifiedOn",
  job.material, job.equipment as place,
  jsonb_strip_nulls(jsonb_build_object(
    'code', job.code, 'material', job.material, 'quantity', trim_scale(job.quantity)::text,
    'due', job.due, 'workflow', job.workflow, 'bill', job.bill, 'equipment', job.equipment))
    as stored
from orders job
