insert into signature_guards as old (action, record, scenario, is_sign_off, command_seq)
values (
  :action, :record, (select code from signature_scenarios where fold(code) = fold(:scenario)),
  :is_sign_off, :command.seq)
on conflict (action, fold(record)) do update
set scenario = excluded.scenario, is_sign_off = excluded.is_sign_off,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where (old.scenario, old.is_sign_off) is distinct from (excluded.scenario, excluded.is_sign_off)
