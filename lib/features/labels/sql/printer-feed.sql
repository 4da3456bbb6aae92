-- Stations have no use for addresses.
select name as key, stamp, not disabled as kept, record - 'host' - 'port' as value
from fn.label_printer_views
