insert into site_time_zones (site, time_zone, command_seq)
values (coalesce(:place.site, ''), :time_zone, :command.seq)
on conflict (site) do update
  set time_zone = excluded.time_zone, command_seq = excluded.command_seq, stamp = excluded.stamp
