select problem.code, :item as item, :copy.entered_by as who
from (values
  ('entry.confirmed', not :is_correction and :copy.revision > 0),
  ('entry.not-confirmed', :is_correction and :copy.revision = 0),
  ('entry.changed', :replaces <> :copy.revision)
) as problem(code, applies)
where problem.applies
