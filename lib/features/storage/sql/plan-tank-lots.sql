-- What the command did to each lot in each tank, in order of arrival. It is read from the ledger,
-- so one statement serves every command. A held lot may be moved or split off out of turn.
select
  event.tank, event.lot_id, event.added, event.is_arrival and not :restores as is_arrival,
  event.used < 0 or (event.is_carried_out and lot.open_holds = 0) as is_drawn,
  (lot.location = event.tank and lot.quantity > 0 and lot.status in ('active', 'complete')) is true
    as is_present
from (
  select
    tank, lot_id, min(listed) as listed,
    coalesce(sum(quantity) filter (where kind in ('consume', 'ship', 'merge')), 0) as used,
    coalesce(sum(quantity) filter (where quantity > 0), 0) as added,
    bool_or(kind = 'out' or (kind = 'split' and quantity < 0)) as is_carried_out,
    bool_or(kind = 'in' or (quantity > 0 and kind not in ('consume', 'adjust'))) as is_arrival
  from (
    select *, min(place) over (partition by lot_id) as listed
    from (
      select location as tank, lot_id, kind, quantity, null::bigint as place
      from movements where command_seq = :command.seq
      union all
      select side.tank, lot_id, case when old_location is distinct from new_location
        then side.kind else 'stayed' end, 0, null
      from lot_changes
      cross join lateral (values (old_location, 'out'), (new_location, 'in')) side(tank, kind)
      where command_seq = :command.seq
      union all
      select null, id, null, null, place from unnest(:listed::uuid[]) with ordinality as list(id, place)
    ) written
  ) written
  where tank = any(:tanks.id)
  group by tank, lot_id
) event
join lots lot on lot.id = event.lot_id
order by event.listed, fold(lot.name)
