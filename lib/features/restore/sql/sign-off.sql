update restores
set signed_off_at = :command.time, signed_off_by = :command.actor_name, sign_off_reason = :reason
where signed_off_at is null
