insert into label_jobs (
  id, command_seq, source_id, first_number, last_number, copies, reason, template, layout, output,
  printer, state)
values (
  :job_id, :command.seq, :source_id, :span.first, :span.last, :copies, :reason, :design.template,
  :design.layout, :output, :target.name, case when :output = 'printer' then 'waiting' else 'done' end)
