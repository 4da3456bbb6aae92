with passing as (
  select passing.*, lot.name
  from :passing passing
  left join lots lot on lot.id = passing.lot_id
), consumed as (
  select * from passing where not is_worked
), judged as (
  select *,
    case
      when follower_id is not null then 'workflow.follows-parent'
      when operation is distinct from :operation.code
        then case when lot_id is null then 'workflow.not-begun' else 'workflow.out-of-order' end
      when not has_path then 'workflow.no-path'
      when not is_worked and 'product' = any(:outputs.kind)
        and (select count(distinct (workflow, version, step)) > 1 from consumed)
        then 'workflow.mixed'
    end as code
  from passing
)
select
  code, coalesce((select name from lots where id = follower_id), name) as name, name as parent,
  workflow, version, step, :next_step as path
from judged
where code is not null
union all
-- An existing lot that the run adds to must already be where the added part is going.
select 'workflow.mixed', output.name, null, target.workflow, target.version, target.step, null
from unnest(:arrived.lot_id, :outputs.name, :outputs.rework) as output(lot_id, name, rework)
cross join lateral fn.progress_of(array[output.lot_id]) target
where output.rework and target.holder_id not in (select lot_id from consumed where lot_id is not null)
  and exists (
    select from consumed
    where (workflow, version, next_step) is distinct from (target.workflow, target.version, target.step))
