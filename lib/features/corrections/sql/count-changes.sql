select count(*) as lines from :changes change
