insert into instructions (code, version, name, sections, pictures, command_seq)
values (
  coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, :name, :sections,
  :pictures.sha256, :command.seq)
