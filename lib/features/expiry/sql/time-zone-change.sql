select jsonb_build_array(jsonb_build_object(
  'record', 'timeZone', 'key', :place.site,
  'old', (
    select jsonb_build_object('timeZone', time_zone)
    from site_time_zones where site = coalesce(:place.site, '')),
  'new', jsonb_build_object('timeZone', :time_zone))) as changes
