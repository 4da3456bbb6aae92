-- Taking a link or a customer out of an open recall needs quality's signature, which no file has.
select distinct (select name from lots where id = taken.lot_id) as lot
from (
  select lot_id from links where event_key = any(:withdrawn.key) and reversed_by = :command.seq
  union all
  select lot_id from shipments where event_key = any(:withdrawn.key) and reversed_by = :command.seq
) taken
cross join lateral (select recall_id from recalled_lots where lot_id = taken.lot_id offset 0) listed
where (select closed_seq is null from recalls where id = listed.recall_id)
