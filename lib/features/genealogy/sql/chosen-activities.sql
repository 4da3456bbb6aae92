select * from any_activity where id = any(:chosen::uuid[])
