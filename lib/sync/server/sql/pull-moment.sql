select id as plant, epoch, pg_current_snapshot()::text as snapshot from plant_identity
