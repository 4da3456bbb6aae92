insert into company_prefix as old (prefix, extension_digit, first_serial, command_seq)
values (:prefix, :extension_digit, :first_serial, :command.seq)
on conflict (only_row) do update
set prefix = excluded.prefix, extension_digit = excluded.extension_digit,
  first_serial = excluded.first_serial,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
