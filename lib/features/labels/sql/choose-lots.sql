-- One more than fits is enough to refuse. A set is ordered by name, which keeps each tray together.
select chosen.lot_id
from (
  select found.lot_id, min(found.position) as position, null as name
  from :found found
  where not :contents
  group by found.lot_id
  union all (
    select distinct lot.id, 0, lot.name
    from fn.contents_of(case when :contents then :found.lot_id end) inside
    cross join lateral (select id, name, status from lots where id = inside.lot_id offset 0) lot
    where lot.status not in ('scrapped', 'terminated')
    limit :most + 1)
) chosen
order by chosen.position, chosen.name collate "C"
