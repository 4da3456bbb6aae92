update archive_runs
set rule = :rule, after_key = :after, stepped_at = clock_timestamp(), lots = lots + :lots,
  entries = entries + :entries, moved_rows = moved_rows + :rows
where number = :number
