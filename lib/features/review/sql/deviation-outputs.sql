-- What the decision's work made or added to, and the containers that it packed. A hold on a
-- container covers what is in it. The seqs in between may be of other transactions too.
with work as materialized (
  select seq from commands
  where seq between (:command.context ->> 'reviewSeq')::bigint and :command.seq
    and context -> 'review' = :command.context -> 'review'
), output as materialized (
  select distinct lot.id, lot.parent_id
  from work
  cross join lateral (
    select lot_id from movements
    where command_seq = work.seq and quantity > 0 and kind not in ('adjust', 'consume')
    union all
    select new_parent_id from lot_changes
    where command_seq = work.seq and new_parent_id is distinct from old_parent_id
    union all
    select id from lots where command_seq = work.seq and is_container
    offset 0
  ) written(lot_id)
  cross join lateral (select * from lots where id = written.lot_id offset 0) lot
  where lot.status in ('active', 'complete')
)
select id as lot_id from output
except
select id from output where parent_id in (select id from output)
