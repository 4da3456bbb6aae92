select
  jsonb_build_object('everyLot', every_lot, 'workflows', workflows) as record, version, command_seq
from audit_settings
where only_row
