-- Sequences are outside the snapshot, so these values are at least as high as any row's.
select schemaname as schema, sequencename as name, last_value as value
from pg_sequences
where schemaname !~ '^(pg_|fn$)' and pg_has_role(sequenceowner, 'usage')
order by 1, 2
