update backup_state
set last_at = :taken_at, last_bytes = :bytes, last_server = :server, last_file = :file
where last_at is null or last_at <= :taken_at
