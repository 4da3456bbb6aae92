-- The lots that these tags cover, once each. It is worked out at each reading, so that commands pay
-- nothing, and a tag given late also covers what was split off before.
create or replace function fn.hidden_lots(codes text[]) returns setof uuid
language sql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off as $$
  with recursive tagged(id) as (
    (select lot_id from lot_tags where tag = any(codes)
    union
    select id from lots
    where material = any(array(select unnest(materials) from tags where code = any(codes))))
    union
    select heir.id from tagged
    cross join lateral (
      select id from lots where parent_id = tagged.id
      union all
      -- The same stuff under another name. A run makes something else, so it passes nothing on.
      select made.lot_id
      from links used
      join activities activity on activity.id = used.activity_id
      cross join lateral (
        select lot_id, reversed_by from links
        where activity_id = activity.id and role = 'output' offset 0) made
      where used.lot_id = tagged.id and used.role = 'input'
        and activity.kind in ('split', 'merge', 'blend')
        and (made.reversed_by is null
          or (select reversed_by is not null from lots where id = made.lot_id))
      offset 0) heir
  )
  -- A container totals, moves and ships its contents, so it is hidden whole or not at all.
  select lot_id from fn.families_of(fn.roots_of(array(select id from tagged)))
$$;

-- The lots that the record with this id is about, whatever its kind. Some may come twice.
create or replace function fn.lots_behind(record_id uuid) returns setof uuid
language sql stable as $$
  with subject(id) as (
    select record_id
    union all
    select record::uuid from attachments where id = record_id and kind in ('lot', 'run')
    union all
    select unnest(lot_ids || run_id || fn.ids_in(action)) from signature_requests where id = record_id
    union all
    select lot.id
    from signature_requests request
    cross join jsonb_path_query(request.action, 'strict $.**.lot', silent => true) ref
    join lots lot on fold(lot.name) = fold(ref #>> '{}')
    where request.id = record_id
    union all
    select unnest(fn.ids_in(input -> 'run')) from commands where id = record_id
  )
  select behind.id from subject
  cross join lateral (
    select subject.id
    union all select lot_id from links where activity_id = subject.id
    union all select lot_id from run_uses where run_id = subject.id) behind
  union all
  select lot_id from labels where job_id = (select source_id from label_jobs where id = record_id)
  union all
  select touched.lot_id from commands
  cross join lateral (
    select lot_id from movements where command_seq = commands.seq
    union all select id from lots where command_seq = commands.seq
    union all select lot_id from lot_changes where command_seq = commands.seq
    union all select lot_id from links where command_seq = commands.seq
    union all select lot_id from run_uses where command_seq = commands.seq
    union all select lot_id from held_lots where command_seq = commands.seq
    union all select lot_id from held_lots where released_seq = commands.seq) touched
  where commands.id = record_id
$$;

-- What a trace calls a hidden lot. Links refer to lots by name, so each needs one of its own.
create or replace function fn.restricted_name(lot_id uuid) returns text
language sql immutable
return 'restricted-' || left(md5(lot_id::text), 12);
