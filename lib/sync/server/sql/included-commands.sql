-- Everything from this tablet that became visible since the cursor. With no cursor that is its
-- whole history, so only the week that a tablet remembers is sent.
select id
from commands
where device_id = :device and status = 'applied'
  and case when :since::pg_snapshot is null then recorded_at > now() - interval '7 days'
    else not pg_visible_in_snapshot(stamp, :since) end
  and stamp >= coalesce(pg_snapshot_xmin(:since), '0')
