with noted as (
  insert into restores (
    number, ended_epoch, lost_epoch, noticed_at, cause, witness, reason, last_entry_at, command_seq)
  select
    (select coalesce(max(number), 0) + 1 from restores), epoch, :lost_epoch, :command.time, :cause,
    :witness, :reason, (select recorded_at from commands order by seq desc limit 1), :command.seq
  from plant_identity
), unqueued as (
  -- The tablets send it all again.
  delete from resent_work
), logged_out as (
  delete from sessions
)
update plant_identity set epoch = gen_random_uuid()
