-- Sending the same again changes nothing.
insert into numbering_rules as old (code, parts, counter_id, time_zone, max_length, command_seq)
values (:code, :parts, :used.counter_id, :time_zone, :max_length, :command.seq)
on conflict (fold(code)) do update
set parts = excluded.parts, counter_id = excluded.counter_id,
  time_zone = excluded.time_zone, max_length = excluded.max_length,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where (old.parts, old.counter_id, old.time_zone, old.max_length)
  is distinct from (excluded.parts, excluded.counter_id, excluded.time_zone, excluded.max_length)
