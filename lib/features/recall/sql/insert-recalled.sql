insert into recalled_lots (command_seq, recall_id, lot_id)
select :command.seq, recall_id, lot_id from :caught caught where is_new
