-- The lock lasts while the mail is sent, so other servers pass over it, and a crash frees it.
select id, recipient, facts, attempts
from mail
where state = 'waiting' and due_at <= now()
order by due_at, position
limit 1
for update skip locked
