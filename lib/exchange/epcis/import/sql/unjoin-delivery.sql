with activity as (
  update activities set reversed_by = :command.seq
  where command_seq = :reversed.seq and kind = 'import' and :reversed.type = 'lot.receive'
)
update links set reversed_by = :command.seq
where :reversed.type = 'lot.receive' and command_seq = :reversed.seq and reversed_by is null
  and (select kind = 'import' from activities where id = links.activity_id)
