select problem.code, coalesce(:copy.name, :instruction) as name, :item as item, :copy.version as version
from (values
  ('instruction.not-in-run', :copy.version is null),
  ('instruction.other-version', :copy.version <> :version),
  ('instruction.aborted', :copy.is_aborted),
  ('instruction.no-item', :item is not null and :copy.item is null)
) as problem(code, applies)
where problem.applies
