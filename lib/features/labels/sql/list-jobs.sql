select * from fn.label_job_views job
where (:cursor::bigint is null or position < :cursor)
  and (not :failed or state = 'failed')
  and (:lot::text is null or id in (
    select own.id
    from lots lot
    join labels label on label.lot_id = lot.id
    join label_jobs own
      on own.source_id = label.job_id and label.number between own.first_number and own.last_number
    where fold(lot.name) = fold(:lot)))
order by position desc
limit :limit
