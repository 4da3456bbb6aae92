-- Sets each lot's parent, location and status, and records what they were. The lots are locked, so
-- the old row that the join reads is the one that is replaced.
with changed as (
  update lots lot
  set parent_id = next.parent_id, location = next.location, status = next.status,
    -- A lot that leaves its container is one that tablets must know by itself.
    stamp = case when next.parent_id is null then pg_current_xact_id() else fn.restamp(lot.stamp) end
  from :changes next
  join lots old on old.id = next.lot_id
  where lot.id = next.lot_id
    and (old.parent_id, old.location, old.status)
      is distinct from (next.parent_id, next.location, next.status)
  returning
    lot.id, old.parent_id as old_parent_id, lot.parent_id, lot.expires,
    old.status as old_status, lot.status, old.location as old_location, lot.location
)
insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location)
select
  :command.seq, id, old_parent_id, parent_id, expires, expires,
  old_status, status, old_location, location
from changed
