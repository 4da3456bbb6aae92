-- While a run is open its values are still being entered. After that, a change is a correction.
select problem.code, :lacked_right as right, :kind as kind, :record as name
from (values
  ('forbidden', :lacked_right is not null),
  ('property.no-record', :owner.record is null),
  ('property.needs-reason', :reason is null and :kind in ('lot', 'run')
    and exists (
      select from :new_values planned where old_value is not null and old_value is distinct from value)
    and not exists (
      select from runs where id = case when :kind = 'run' then :owner.record::uuid end and status = 'open'))
) as problem(code, applies)
where problem.applies
