-- A field that is left out keeps its value. Sending the same again changes nothing.
insert into materials as old (code, name, unit, shelf_life_days, command_seq)
values (:code, coalesce(:name, :code), :unit, :shelf_life_days, :command.seq)
on conflict (fold(code)) do update
set name = coalesce(:name, old.name),
  unit = excluded.unit,
  shelf_life_days = case when :keeps_shelf_life then old.shelf_life_days else :shelf_life_days end,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where old.name <> :name
  or old.unit is distinct from excluded.unit
  or (not :keeps_shelf_life and old.shelf_life_days is distinct from :shelf_life_days)
