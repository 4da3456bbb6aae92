-- Given its own `ids` in place of the whole answer's, so that it reads only those lots.
select * from traced_lot where id = any(:ids::uuid[])
