insert into message_matches (run_id, message, lot_id)
select distinct :run_id, code, lot_id from :matched matched
