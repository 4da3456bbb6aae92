update mail set state = 'waiting', attempts = 0, due_at = now()
where state <> 'sent' and (:mail_id is null or id = :mail_id)
