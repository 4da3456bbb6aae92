select jsonb_object_agg(topic, addresses) as record, 0 as version, 0::bigint as command_seq
from alert_recipients
