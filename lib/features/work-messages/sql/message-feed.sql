-- Stations have no use for addresses.
select code as key, stamp, is_active as kept, record - 'mailTo' as value from fn.work_message_views
