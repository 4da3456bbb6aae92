select
  *, count(*) over ()::integer as total,
  present and lot in (select name from traced_lot where id = any(:root_ids::uuid[])) as "holdsRoot"
from traced_container
where :filter::text is null or strpos(fold(concat_ws(e'\n', container, lot)), fold(:filter)) > 0
order by "holdsRoot" desc, container collate "C", lot collate "C"
limit :limit offset :offset
