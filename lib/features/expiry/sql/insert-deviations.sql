insert into expiry_deviations (command_seq, lot_id, until, reason)
select :command.seq, member.lot_id, :until, :reason
from :family member
cross join lateral (select expires from lots where id = member.lot_id offset 0) lot
where lot.expires < :until
