select from signature_requests where id = any(:keys::uuid[]) order by id for no key update
