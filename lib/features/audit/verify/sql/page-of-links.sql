select * from fn.chain where position > :after::bigint order by position limit :limit
