select
  record || (
    select jsonb_build_object(
      'produced', trim_scale(coalesce(sum(produced), 0))::text, 'runs', count(run_id))
    from order_work
    where order_code = listed.code and reversed_by is null) as record
from fn.order_views listed
where state = any(:states) and (:cursor::text is null or fold(code) > fold(:cursor))
order by fold(code)
limit :limit
