insert into units (code, name, dimension, factor, divisor, "offset", command_seq)
values (:code, :name, :dimension, :factor, :divisor, :shift, :command.seq)
on conflict (code) do update
set name = excluded.name, version = units.version + 1,
  command_seq = excluded.command_seq, stamp = excluded.stamp
where units.name <> excluded.name
