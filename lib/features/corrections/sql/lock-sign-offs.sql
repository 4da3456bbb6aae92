-- Waits for anyone who is signing, so that no approval of the old values is missed.
select id from signature_requests
where subject_kind = 'run' and subject_id = any(:changes.run_id)
order by id
for no key update
