select :origin_code as name, :origin_version as version
where not exists (
  select from fn.revisions
  where kind = :revised and fold(code) = fold(:origin_code) and version = :origin_version)
