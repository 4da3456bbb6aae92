select id as lot_id, null as parent_id, location, 'complete' as status
from lots
where id = any(array(select lot_id from :balances balance where reopens))
