-- A tablet that still works says again what it holds. One that is broken never will.
update device_reports set unsent = 0, oldest_unsent_at = null where device_id = :device_id
