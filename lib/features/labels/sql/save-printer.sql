with replaced as (
  update label_printers
  set is_default = false, version = version + 1, command_seq = :command.seq,
    stamp = pg_current_xact_id()
  where :is_default and is_default and fold(name) <> fold(:name)
)
insert into label_printers as old (name, host, port, dpi, is_default, disabled, command_seq)
values (:name, :host, :port, :dpi, :is_default, :disabled, :command.seq)
on conflict (fold(name)) do update
set host = excluded.host, port = excluded.port, dpi = excluded.dpi,
  is_default = excluded.is_default, disabled = excluded.disabled,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
