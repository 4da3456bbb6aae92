select template, layout, source_id, first_number, last_number from label_jobs where id = :job
