-- With no cursor it gives them all, however old: the tablet may still be waiting for any of them.
select
  id, state as status, refusal,
  case when state not in ('in-review', 'waiting') then jsonb_build_object(
    'by', decided_by, 'reason', decision_reason, 'replacedBy', replaced_by) end as decision
from review_items
where device_id = :device
  and stamp >= coalesce(pg_snapshot_xmin(:since), '0')
  and not coalesce(pg_visible_in_snapshot(stamp, :since), false)
