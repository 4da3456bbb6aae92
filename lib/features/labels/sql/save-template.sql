with replaced as (
  update label_templates
  set is_default = false, version = version + 1, command_seq = :command.seq,
    stamp = pg_current_xact_id()
  where :is_default and is_default and layout -> 'type' = :layout -> 'type'
    and layout ->> 'ownType' is not distinct from :own_type.name
    and fold(name) <> fold(:name)
)
insert into label_templates as old (name, layout, printers, is_default, disabled, command_seq)
values (
  :name, :layout || jsonb_strip_nulls(jsonb_build_object('ownType', :own_type.name)),
  array(
    select printer.name from label_printers printer
    where fold(printer.name) in (select fold(wanted.name) from :printers wanted)
    order by 1),
  :is_default, :disabled, :command.seq)
on conflict (fold(name)) do update
set layout = excluded.layout, printers = excluded.printers, is_default = excluded.is_default,
  disabled = excluded.disabled,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
