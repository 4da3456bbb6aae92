with linked as (
  update links set reversed_by = :command.seq
  where event_key = any(:withdrawn.key) and reversed_by is null
), shipped as (
  update shipments set reversed_by = :command.seq
  where event_key = any(:withdrawn.key) and reversed_by is null
)
update epcis_events set withdrawn_by = :command.seq where key = any(:withdrawn.key)
