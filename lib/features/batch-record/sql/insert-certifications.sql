insert into certifications (command_seq, lot_id) select :command.seq, lot_id from :family member
