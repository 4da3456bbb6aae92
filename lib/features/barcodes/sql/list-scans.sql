select scan.id::text, scan.scanned_at as time, scan.text, scan.results, command.actor_name as who
from scan_log scan
join commands command on command.seq = scan.command_seq
where scan.id < coalesce(:cursor::bigint, 9223372036854775807)
order by scan.id desc
limit :limit
