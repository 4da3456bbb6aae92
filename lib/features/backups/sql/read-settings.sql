select
  jsonb_build_object(
    'isScheduled', is_scheduled, 'everyHours', every_hours, 'atHour', at_hour, 'keep', keep) as record,
  version, command_seq
from backup_settings
where only_row
