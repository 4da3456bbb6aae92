-- History has no stock, so it has no quantity, and no stamp to send it to tablets.
with lot as (
  select *
  from unnest(
    :found.lot_id, :found.name, :found.material, :found.is_first_seen, :lots.key, :lots.identifier,
    :lots.number, :lots.expires, :lots.is_serial
  ) as lot(id, name, material, is_first_seen, key, identifier, number, expires, is_serial)
), defined as (
  insert into materials (code, name, command_seq)
  select distinct material, material, :command.seq from lot where material is not null
  on conflict do nothing
), remembered as (
  insert into epcis_lots (key, identifier, lot_id, command_seq)
  select key, identifier, id, :command.seq from lot where is_first_seen
)
insert into lots (
  id, command_seq, created_at, name, number, material, expires, is_serial, status, origin)
select
  id, :command.seq, :command.time, name, number, material, expires, is_serial is true,
  'complete', 'imported'
from lot
where name is not null
