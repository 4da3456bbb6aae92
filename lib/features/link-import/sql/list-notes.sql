-- What was read one way where the sender may have meant another: the first case of each kind.
select distinct on (note.code)
  note.code, file.name as file, note.row, note.number, count(*) over (partition by note.code) as total
from (
  select * from unnest(:found.note, :mentions.file, :mentions.row, :mentions.number)
    as mention(code, file, row, number)
  union all
  select
    case when input_id = output_id and :repeated = 'repeated' then 'own-input'
      when is_repeat then :repeated end,
    file, row, null
  from unnest(:planned.is_new, :planned.is_repeat, :ends.input_id, :ends.output_id, :lines.file, :lines.row)
    as line(is_new, is_repeat, input_id, output_id, file, row)
  where is_new
) note
join :files file on file.position = note.file
where note.code is not null
order by note.code, note.file, note.row
