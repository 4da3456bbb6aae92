-- A seq says nothing of when its command commits, but no transaction before a snapshot's xmin can
-- still commit. A starting point beyond the snapshot comes from another cluster, and is dropped.
with unsealed as (
  select seq, stamp
  from commands
  where stamp >= case when :below::xid8 <= pg_snapshot_xmax(pg_current_snapshot()) then :below else '0' end
    and not exists (select from seals where command_seq = seq)
  order by stamp, seq
  limit :limit
)
select
  array(select seq from unsealed order by seq) as seqs,
  least(
    pg_snapshot_xmin(pg_current_snapshot()),
    -- A crash can give out again any id that is later than every command's.
    (select stamp from commands order by stamp desc limit 1),
    (select stamp from unsealed order by stamp desc limit 1)) as below,
  clock_timestamp() as now
