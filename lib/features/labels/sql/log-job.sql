with job as (
  insert into label_jobs (
    id, command_seq, source_id, first_number, last_number, copies, template, layout, output, state)
  select :job_id, :command.seq, :job_id, 1, count(*), :copies, :template, :layout, 'browser', 'done'
  from :drawn drawn
)
insert into labels (job_id, number, lot_id, label_values)
select :job_id, drawn.position, drawn.lot_id, drawn.label_values from :drawn drawn
