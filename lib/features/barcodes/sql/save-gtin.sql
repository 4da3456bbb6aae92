insert into gtins as old (gtin, material, quantity, unit, enabled, command_seq)
select :gtin, code, :quantity, case when :quantity is not null then unit end, :enabled, :command.seq
from materials
where fold(code) = fold(:material)
on conflict (gtin) do update
set material = excluded.material, quantity = excluded.quantity, unit = excluded.unit,
  enabled = excluded.enabled,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where (old.material, old.quantity, old.unit, old.enabled)
  is distinct from (excluded.material, excluded.quantity, excluded.unit, excluded.enabled)
