insert into scan_log (scanned_at, text, results, command_seq)
select (scan ->> 'time')::timestamptz, scan ->> 'text', scan -> 'results', :command.seq
from jsonb_array_elements(:scans) with ordinality as listed(scan, position)
order by position
