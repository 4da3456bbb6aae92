select 'archive.no-rule' as code where not exists (select from archive_rules where name >= '')
union all
select 'archive.running' from archive_runs where ended_at is null
