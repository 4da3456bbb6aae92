-- The links that a walk followed, given the lots that it reached and the same arguments: those
-- that leave each lot, and those on the far side of their activities. It has no settings of its own
-- so that it is inlined and can stream; a caller turns off scans as `plan-trace.sql` does.
create or replace function fn.walked_links(
  lot_ids uuid[], direction text, as_of bigint default null, with_reversed boolean default false)
returns table (
  activity_id uuid, lot_id uuid, role text, quantity numeric, unit text, into_lot_id uuid,
  kind text, boundary_seq bigint, command_seq bigint, reversed_by bigint)
language sql stable as $$
  with near as materialized (
    select * from (
      select
        activity_id, lot_id, role, quantity, unit, into_lot_id, kind, boundary_seq, command_seq,
        reversed_by
      from links
      where lot_id = any(lot_ids)
        and role = case direction when 'forward' then 'input' else 'output' end
      union all
      select
        activity_id, lot_id, role, quantity, unit, into_lot_id, kind, boundary_seq, command_seq,
        reversed_by
      from links where direction = 'backward' and into_lot_id = any(lot_ids)) link
    where fn.link_counts(link.command_seq, link.reversed_by, as_of, with_reversed)
      and (link.into_lot_id is null
        or fn.output_counts(link.activity_id, link.into_lot_id, as_of, with_reversed))
  ), entered as (
    -- Forward, the earliest input decides which outputs are reached; backward, the latest output.
    select
      activity_id,
      min(coalesce(boundary_seq, 0)) filter (where into_lot_id is null) as earliest,
      max(coalesce(boundary_seq, 9223372036854775807)) filter (where into_lot_id is null) as latest,
      array_agg(into_lot_id) filter (where into_lot_id is not null) as into_ids
    from near
    group by activity_id
  )
  select * from near
  union all
  select link.* from entered
  cross join lateral (
    select
      activity_id, lot_id, role, quantity, unit, into_lot_id, kind, boundary_seq, command_seq,
      reversed_by
    from links
    where entered.earliest is not null and activity_id = entered.activity_id
      and role = case direction when 'forward' then 'output' else 'input' end
      and into_lot_id is null
      and (boundary_seq is null or case direction
        when 'forward' then boundary_seq >= entered.earliest else boundary_seq <= entered.latest end)
    union all
    select made.* from (select distinct unnest(entered.into_ids)) target(id)
    cross join lateral (
      select
        activity_id, lot_id, role, quantity, unit, into_lot_id, kind, boundary_seq, command_seq,
        reversed_by
      from links where lot_id = target.id and role = 'output' offset 0) made
    where direction = 'forward' and entered.into_ids is not null
      and made.activity_id = entered.activity_id
      and (entered.earliest is null or made.boundary_seq < entered.earliest)
    offset 0) link
  where fn.link_counts(link.command_seq, link.reversed_by, as_of, with_reversed)
$$;
