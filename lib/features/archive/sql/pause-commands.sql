-- Every batch of commands holds this lock, shared. Without it, a command that marks a row just as
-- it moves would find it in neither table.
select
  pg_advisory_xact_lock(hashtext('lotline'), hashtext('commands')),
  set_config('lotline.archiving', 'on', true)
