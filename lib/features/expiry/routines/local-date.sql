-- The date at a location: by its site's time zone, else the plant's, else UTC.
create or replace function fn.local_date(location_id text, moment timestamptz) returns date
language sql stable
return (moment at time zone coalesce(
  (select time_zone from site_time_zones join equipment using (site) where id = location_id),
  (select time_zone from site_time_zones where site = ''),
  'UTC'))::date;
