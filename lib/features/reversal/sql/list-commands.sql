-- Planned anew for each call, so the lot's history is read only when a lot is given. It has
-- commands of every type, such as corrections. A reversal shows on the command that it reversed.
select
  done.seq, done.id, done.type, done.actor_id, done.actor_name as who, done.occurred_at as "when",
  done.input ->> 'reason' as reason, done.output,
  (
    select jsonb_build_object(
      'id', undoing.id, 'who', undoing.actor_name, 'reason', undoing.input ->> 'reason',
      'when', to_char(undoing.occurred_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from reversals
    join commands undoing on undoing.seq = reversals.command_seq
    where reversed_seq = done.seq
  ) as "reversedBy"
from commands done
where done.status = 'applied' and done.type <> 'command.reverse'
  and (:lot_id::uuid is not null or done.type = any(:types::text[]))
  and (:before::bigint is null or done.seq < :before)
  and (:lot_id::uuid is null or done.seq = any(array(
    select command_seq from lots where id = :lot_id
    union select command_seq from movements where lot_id = :lot_id
    union select command_seq from links where lot_id = :lot_id
    union select command_seq from lot_changes where lot_id = :lot_id
    union select command_seq from lot_changes
      where new_parent_id = :lot_id and new_parent_id is distinct from old_parent_id
    union select command_seq from lot_changes
      where old_parent_id = :lot_id and new_parent_id is distinct from old_parent_id
    union select unnest(array[command_seq, released_seq]) from held_lots where lot_id = :lot_id)))
order by done.seq desc
limit :limit
