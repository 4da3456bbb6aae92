insert into properties as old (kind, name, type, unit, applies_to, visible, required, retired, command_seq)
values (:kind, :name, :type, :unit, :applies_to.code, :visible, :required, :retired, :command.seq)
on conflict (kind, fold(name)) do update
set type = excluded.type, unit = excluded.unit, applies_to = excluded.applies_to,
  visible = excluded.visible, required = excluded.required, retired = excluded.retired,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
