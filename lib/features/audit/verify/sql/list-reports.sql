select * from integrity_reports order by number desc limit :limit
