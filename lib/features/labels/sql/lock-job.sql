select state from label_jobs where id = :job for update
