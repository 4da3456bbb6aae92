insert into movements (command_seq, occurred_at, lot_id, kind, quantity, location, site)
select :seq, :time, fn.nth_id(:prefix, 1 + :trays::integer + n), 'start', 1, 'Store', 'Site'
from (select generate_series(1, :trays * :units::integer) as n) units
