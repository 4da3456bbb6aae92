select id as plant, epoch, pg_current_snapshot()::text as snapshot, now() as time from plant_identity
