select * from (
  select
    case
      when not (:may_reverse_any or :may_reverse_own) then 'forbidden'
      when :reversed.seq is null then 'command.unknown'
      when not :may_reverse_any and :reversed.actor_id <> :command.actor_id then 'forbidden'
      when :reversed.status <> 'applied' then 'command.not-applied'
      when :reversed.type <> all(:reversible.type) then 'command.not-reversible'
      when earlier.seq is not null then 'command.already-reversed'
    end as code,
    'commands.reverse' as right, earlier.actor_name as who
  from (select) one
  left join commands earlier
    on earlier.seq = (select command_seq from reversals where reversed_seq = :reversed.seq)
) checked
where code is not null
