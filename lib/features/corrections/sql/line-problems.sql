select problem as code, name, into_name as "into" from :matched line where problem is not null
