insert into step_templates (code, version, name, slots, people, resources, command_seq)
values (
  coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, :name,
  :resolved.slots, :resolved.people, :resolved.resources, :command.seq)
