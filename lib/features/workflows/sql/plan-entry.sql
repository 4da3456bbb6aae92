select
  :lot as lot_id, :entry.workflow as workflow, :entry.version as version, :entry.step as step,
  '[]'::jsonb as timers, true as is_change
