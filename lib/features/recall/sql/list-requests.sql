select request from fn.request_views
where state = 'approved' and subject_id = any(array(
  select command.id from recalls recall
  join commands command on command.seq in (recall.command_seq, recall.closed_seq)
  where recall.number = :number))
order by position
