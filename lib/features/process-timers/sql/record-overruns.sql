insert into timer_overruns (command_seq, run_id, lot_id, latest, timer, step, held)
select :command.seq, :run_id, lot_id, latest, timer, step, holds from :late late
