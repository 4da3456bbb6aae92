select
  '/' || site as key, stamp, true as kept,
  jsonb_build_object('site', site, 'timeZone', time_zone) as value
from site_time_zones
