select jsonb_build_array(jsonb_build_object(
  'record', 'archive run', 'key', number::text, 'old', null,
  'new', jsonb_strip_nulls(jsonb_build_object(
    'lots', lots, 'entries', entries, 'rows', moved_rows, 'error', error)))) as changes
from archive_runs
where number = :number
