-- A lot that is topped up keeps its place, and so does one whose leaving is taken back.
with touched as (
  select lot.*, entry.position as entry, entry.is_present as was_present
  from :tank_lots lot
  left join lateral (
    select position, is_present from tank_entries entry
    where entry.lot_id = lot.lot_id and entry.tank = lot.tank
      and (entry.is_present or (not lot.is_arrival
        and not exists (select from reversals where reversed_seq = entry.command_seq)))
    order by is_present desc, position desc
    limit 1
  ) entry on true
), changed as (
  update tank_entries entry set is_present = touched.is_present
  from touched
  where entry.position = touched.entry and touched.is_present <> touched.was_present
), restamped as (
  update storage_modes set stamp = pg_current_xact_id() where tank = any(:tanks.id)
)
insert into tank_entries (command_seq, lot_id, tank)
select :command.seq, lot_id, tank from touched
where is_present and entry is null
order by position
