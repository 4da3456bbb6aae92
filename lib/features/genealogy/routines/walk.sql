-- Whether a link counts. `as_of` is the last command to take into account; null is all of them.
create or replace function fn.link_counts(
  command_seq bigint, reversed_by bigint, as_of bigint, with_reversed boolean) returns boolean
language sql immutable parallel safe
return (as_of is null or command_seq <= as_of)
  and (reversed_by is null or with_reversed or coalesce(reversed_by > as_of, false));

-- A part recorded against one output goes nowhere once that output is taken out of its run.
create or replace function fn.output_counts(
  activity uuid, lot uuid, as_of bigint, with_reversed boolean) returns boolean
language plpgsql stable as $$
begin
  return (
    select coalesce(bool_or(fn.link_counts(command_seq, reversed_by, as_of, with_reversed)), true)
    from (select * from links where lot_id = lot and role = 'output' offset 0) made
    where made.activity_id = activity);
end
$$;

-- Lots and activities are both nodes, and UNION expands each once, so loops end and a run costs its
-- inputs plus its outputs. An input that began late enters its activity at a boundary. That node
-- gives the outputs that closed just then, and leads to the next boundary; the last, which is the
-- largest bigint, gives those that stayed open. So such inputs share the work too.
--
-- It probes an index for each node whatever the statistics say, as `plan-trace.sql` explains.
create or replace function fn.walk_forward(starts uuid[], as_of bigint, with_reversed boolean)
returns uuid[]
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan set work_mem = '64MB' as $$
declare
  open_end constant bigint := 9223372036854775807;
begin
  return array(
    with recursive walk(id, is_lot, boundary) as (
      select id, true, null::bigint from unnest(starts) id
      union
      select next.* from walk
      cross join lateral (
        select
          coalesce(into_lot_id, activity_id), into_lot_id is not null,
          case when into_lot_id is null then boundary_seq end
        from links
        where walk.is_lot and lot_id = walk.id and role = 'input'
          and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
          and (into_lot_id is null or fn.output_counts(activity_id, into_lot_id, as_of, with_reversed))
        union all
        select lot_id, true, null from links
        where not walk.is_lot and coalesce(walk.boundary, open_end) = open_end
          and activity_id = walk.id and role = 'output'
          and (walk.boundary is null or boundary_seq is null)
          and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
        union all
        select * from (
          select lot_id, true, null::bigint from links
          where activity_id = walk.id and role = 'output' and boundary_seq = walk.boundary
            and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
          union all
          select walk.id, false, coalesce(min(boundary_seq), open_end) from links
          where activity_id = walk.id and role = 'output' and boundary_seq > walk.boundary
          offset 0) bounded
        where walk.boundary < open_end
      ) next
    )
    select id from walk where is_lot);
end
$$;

-- The mirror of the above, where boundary 0 gives the inputs that were there from the start. An
-- input recorded against one output is found from that output, and never through its activity.
create or replace function fn.walk_backward(starts uuid[], as_of bigint, with_reversed boolean)
returns uuid[]
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set jit = off
set plan_cache_mode = force_generic_plan set work_mem = '64MB' as $$
begin
  return array(
    with recursive walk(id, is_lot, boundary) as (
      select id, true, null::bigint from unnest(starts) id
      union
      select next.* from walk
      cross join lateral (
        select activity_id, false, boundary_seq from links
        where walk.is_lot and lot_id = walk.id and role = 'output'
          and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
        union all
        select lot_id, true, null from links
        where walk.is_lot and into_lot_id = walk.id
          and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
          and fn.output_counts(activity_id, into_lot_id, as_of, with_reversed)
        union all
        select lot_id, true, null from links
        where not walk.is_lot and coalesce(walk.boundary, 0) = 0
          and activity_id = walk.id and role = 'input' and into_lot_id is null
          and (walk.boundary is null or boundary_seq is null)
          and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
        union all
        select * from (
          select lot_id, true, null::bigint from links
          where activity_id = walk.id and role = 'input' and boundary_seq = walk.boundary
            and into_lot_id is null
            and fn.link_counts(command_seq, reversed_by, as_of, with_reversed)
          union all
          select walk.id, false, coalesce(max(boundary_seq), 0) from links
          where activity_id = walk.id and role = 'input' and boundary_seq < walk.boundary
          offset 0) bounded
        where walk.boundary > 0
      ) next
    )
    select id from walk where is_lot);
end
$$;

-- Every lot reached from the roots and from whatever they contain, once, nearest first. The roots
-- are among them. It sees what the calling statement sees, so a command can walk again under locks.
create or replace function fn.walk(
  root_ids uuid[], direction text, as_of bigint default null, with_reversed boolean default false)
returns uuid[]
language plpgsql stable as $$
declare
  starts uuid[] := root_ids || case
    when as_of is null then array(select lot_id from fn.contents_of(root_ids))
    else fn.contents_as_of(root_ids, as_of) end;
begin
  case direction
    when 'forward' then return fn.walk_forward(starts, as_of, with_reversed);
    when 'backward' then return fn.walk_backward(starts, as_of, with_reversed);
  end case;
end
$$;
