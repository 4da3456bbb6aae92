update backup_state set warned_at = now()
where warned_at is null or warned_at < now() - interval '1 day'
returning true as "isMine"
