select * from fn.archive_run_views
where :before::integer is null or number < :before
order by number desc
limit :limit
