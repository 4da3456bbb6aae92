-- The row lock is what lets one server at a time take a step.
select number, rule, after_key, is_over from archive_runs
where ended_at is null
for update skip locked
