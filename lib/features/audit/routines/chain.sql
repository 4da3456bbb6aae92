-- Each link with the one before it. Times are sealed to the millisecond, as the driver reads them.
create or replace view fn.chain as
select
  position, command_seq as seq, sealed_at, content, encode(mac, 'hex') as mac,
  (select encode(mac, 'hex') from seals where position = link.position - 1) as previous_mac
from seals link;
