select null::text as record
