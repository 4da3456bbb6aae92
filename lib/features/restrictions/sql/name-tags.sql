select string_agg(name, ', ' order by name) as tags from tags where code = any(:lacks::text[])
