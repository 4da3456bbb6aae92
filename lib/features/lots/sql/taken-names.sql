select name from :clashes clash where yielding_id is null order by name
