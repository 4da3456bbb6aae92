select occurred_at as "occurredAt"
from commands
where device_id = :device
order by stamp desc, seq desc
limit 1
