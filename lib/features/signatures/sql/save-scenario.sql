insert into signature_scenarios as old (code, name, rules, command_seq)
values (:code, :name, :rules, :command.seq)
on conflict (fold(code)) do update
set name = excluded.name, rules = excluded.rules,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where (old.name, old.rules) is distinct from (excluded.name, excluded.rules)
