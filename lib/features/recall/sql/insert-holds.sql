-- Work that arrives late may be older than the recall, whose hold cannot be.
insert into holds (id, command_seq, placed_at, lot_id, source, source_id, reason, placed_by)
select
  hold.hold_id, :command.seq, greatest(:command.time, recall.opened_at), hold.lot_id, 'recall',
  recall.id, recall.reason, recall.opened_by
from :recall_holds hold
cross join lateral (select * from recalls where id = hold.recall_id offset 0) recall
