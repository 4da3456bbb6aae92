select * from traced_lot where id = any(:chosen::uuid[])
