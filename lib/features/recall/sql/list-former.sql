select
  unit.name as lot, part.name as part, fn.iso_time(command.occurred_at) as "removedAt", unit.status,
  unit.location,
  array(select distinct customer from shipments where lot_id = unit.id and reversed_by is null order by 1)
    as customers,
  count(*) over ()::integer as total
from (
  select distinct removed_from, lot_id, command_seq from corrections
  where removed_from is not null and (lot_id = any(:ids::uuid[])) is true
    and removed_from <> all(:ids::uuid[])) removal
cross join lateral (select * from fn.lot_views where id = removal.removed_from offset 0) unit
cross join lateral (select name from lots where id = removal.lot_id offset 0) part
cross join lateral (select occurred_at from commands where seq = removal.command_seq offset 0) command
where :text::text is null or strpos(fold(unit.name || ' ' || part.name), fold(:text)) > 0
order by unit.name collate "C", removal.command_seq
offset :skip limit :limit
