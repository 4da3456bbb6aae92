-- The lots that a split or a merge took stock from, each with the progress that it follows.
with source as (
  select distinct lot_id from movements where command_seq = :command.seq and quantity < 0
)
select source.lot_id, holder_id, workflow, version, step, timers
from source
left join fn.progress_of(array(select lot_id from source)) progress using (lot_id)
