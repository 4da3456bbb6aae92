with expired as (delete from pairing_codes where expires_at < now())
insert into pairing_codes (code_hash, name, station, offered_by, expires_at)
values (
  :code_hash, :name, :station, :command.actor_name,
  :command.time + make_interval(mins => :minutes))
