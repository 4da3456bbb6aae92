-- The lot of each sent output: one that the run has saved, or else a new one. A line with neither
-- id nor name is the slot's open lot, so that sending it again never makes a second.
select
  coalesce(saved.lot_id, case when sent.rework then known.lot_id end, sent.id,
    (:output_ids.id)[sent.position]) as lot_id
from :sent_outputs sent
cross join lateral (
  select case
    when sent.id is not null and not sent.rework then sent.id
    when sent.name is not null then (select id from lots where fold(name) = fold(sent.name))
    else (
      select lot_id from fn.live_uses
      where run_id = :run_id and role = 'output' and slot = sent.slot and within_id is null
        and ended_at is null
      order by number limit 1)
  end as lot_id offset 0) known
left join fn.live_uses saved
  on (saved.run_id, saved.role, saved.lot_id) = (:run_id, 'output', known.lot_id)
order by sent.position
