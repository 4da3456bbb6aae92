insert into message_history (command_seq, run_id, lot_id, message, text, held)
select distinct :command.seq, :run_id, matched.lot_id, message.code, message.text, message.holds
from :matched matched
join work_messages message on message.code = matched.code
where message.is_recorded
