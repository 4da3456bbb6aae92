-- It goes in front of each statement of an export. `:ids` are the lots of a trace, or null for all.
-- "is true" keeps each test of membership a hash, whatever the statistics say.
with traced as materialized (
  select unnest(:ids::uuid[]) as id
), placed as (
  select unnest(fn.with_containers(:ids::uuid[])) as id where :ids::uuid[] is not null
  union all
  select id from lots where :ids::uuid[] is null and reversed_by is null
), stay as (
  -- Each container that a lot has been in, and the last times that it went in and came out.
  select placed.id as lot_id, been.*
  from placed
  cross join lateral (select * from lots where id = placed.id offset 0) lot
  cross join lateral (
    select
      parent_id, coalesce(max(joined_at), lot.created_at) as joined_at,
      case when parent_id is distinct from lot.parent_id
        then greatest(max(left_at), max(joined_at), lot.created_at) end as left_at
    from (
      select lot.parent_id, null::timestamptz, null::timestamptz
      union all
      select side.* from lot_changes
      cross join lateral (select occurred_at from commands where seq = command_seq offset 0) command
      cross join lateral (
        values (new_parent_id, occurred_at, null::timestamptz), (old_parent_id, null, occurred_at)
      ) side
      where lot_id = lot.id and new_parent_id is distinct from old_parent_id
    ) step(parent_id, joined_at, left_at)
    where parent_id is not null
    group by parent_id) been
  where (select reversed_by is null from lots where id = been.parent_id)
)
