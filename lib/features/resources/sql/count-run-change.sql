insert into resource_states as old (equipment_id, version, command_id, changed_by)
values (:equipment_id, 2, :command.id, :command.actor_name)
on conflict (equipment_id) do update
set version = old.version + 1, command_id = excluded.command_id, changed_by = excluded.changed_by
