insert into schedules (
  id, command_seq, name, type, version, input, rule, time_zone, creator_id, creator_name, next_at)
values (
  :timer_id, :command.seq, :name, :type, :version, coalesce(:input, 'null'), :rule, :time_zone,
  :command.actor_id, :command.actor_name, :first_at)
