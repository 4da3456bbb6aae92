update label_jobs set state = :state where id = :job
