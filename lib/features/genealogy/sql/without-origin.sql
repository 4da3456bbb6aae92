-- Imported history can name a lot that nothing received or made. OFFSET 0 keeps the look for its
-- making a probe per lot; as a join it can compare every lot with every output.
with hidden as (select id from fn.hidden_lots(:lacks) id where :lacks::text[] is not null)
select
  case when id in (select id from hidden) then fn.restricted_name(id) else name end as name,
  count(*) over ()::integer as total
from lots
where id = any(:ids::uuid[] || array(select lot_id from fn.contents_of(:root_ids::uuid[])))
  and origin = 'imported' and not is_container
  and not exists (
    select from links where lot_id = lots.id and role = 'output' and reversed_by is null offset 0)
order by id in (select id from hidden), name collate "C"
limit :limit
