-- For each hold in review, its lots that exist and have no such hold yet. The id follows from them,
-- so that the hold is sent once, however many servers look and whatever its answer.
select * from (
  select
    md5(item.id || string_agg(distinct lot.id::text, '' order by lot.id::text))::uuid as id,
    item.id as item, item.input ->> 'reason' as reason, array_agg(distinct lot.id) as lots
  from fn.open_items item
  cross join lateral fn.found_work_lots(item.type, item.input) line
  join lots lot on lot.id = line.found_id
  where item.type = 'lot.hold' and item.is_trusted
    and item.refusal ->> 'code' in ('lot.unknown', 'lot.closed')
    and lot.status not in ('shipped', 'terminated')
    and not exists (
      select from held_lots held
      join holds hold on hold.id = held.hold_id
      where held.lot_id = lot.id and hold.placed_at = item.occurred_at)
  group by item.id, item.input
) wanted
where not exists (select from commands where id = wanted.id)
