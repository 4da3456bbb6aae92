insert into storage_modes as setting (tank, mode, blend_prefix, command_seq)
values (
  :place.id, :mode,
  case when :mode = 'blend' then
    coalesce(:blend_prefix, :current.record ->> 'blendPrefix', right(:place.id, 90) || '-B') end,
  :command.seq)
on conflict (tank) do update
set mode = excluded.mode, blend_prefix = excluded.blend_prefix, version = setting.version + 1,
  command_seq = excluded.command_seq, stamp = pg_current_xact_id()
