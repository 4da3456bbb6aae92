select coalesce(max(number), 0) + 1 as number from archive_runs
