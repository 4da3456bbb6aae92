select
  fn.epcis_identity(id) as lot, fn.iso_time(created_at) as time, name, number, material,
  expires::text
from (
  select lot.*
  from (
    select id from placed
    union
    select parent_id from stay where :ids::uuid[] is not null) listed
  cross join lateral (select * from lots where id = listed.id offset 0) lot
  order by lot.command_seq, lot.id) lot
