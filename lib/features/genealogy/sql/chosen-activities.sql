select * from any_activity where id = any(:ids::uuid[])
