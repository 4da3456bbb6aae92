select count(*)::integer as unsent, count(error)::integer as failing from mail where state <> 'sent'
