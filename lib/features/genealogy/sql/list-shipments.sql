select *, count(*) over ()::integer as total
from traced_shipment
where :filter::text is null
  or strpos(fold(concat_ws(e'\n', customer, reference, lot)), fold(:filter)) > 0
order by customer collate "und-x-icu", time collate "C", lot collate "C"
limit :limit offset :offset
