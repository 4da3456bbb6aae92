select
  jsonb_build_object('kind', kind, 'days', days, 'endings', endings, 'materials', materials) as record,
  version, command_seq
from archive_rules
where fold(name) = fold(:name)
