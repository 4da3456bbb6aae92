select
  id as plant, now() as "takenAt", current_setting('server_version_num')::integer / 10000 as postgres,
  array(select name from migrations order by position) as migrations
from plant_identity
