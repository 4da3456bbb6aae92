-- No row, unless this is a standby.
select pg_last_wal_replay_lsn() >= :lsn::pg_lsn as "isCurrent", latest.seq, latest.id
from (select) one
left join (select seq, id from commands order by seq desc limit 1) latest on true
where pg_is_in_recovery()
