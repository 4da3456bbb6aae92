-- Each lot paired with itself, at height 0, and with every container above it.
create or replace function fn.ancestry(lot_ids uuid[])
returns table (lot_id uuid, holder_id uuid, height integer)
language sql stable as $$
  with recursive above(lot_id, holder_id, parent_id, height) as (
    select lot.id, lot.id, lot.parent_id, 0 from lots lot where lot.id = any(lot_ids)
    union all
    select above.lot_id, parent.id, parent.parent_id, above.height + 1
    from above
    cross join lateral (select id, parent_id from lots where id = above.parent_id offset 0) parent
  )
  select lot_id, holder_id, height from above
$$;

-- The progress that each lot follows: that of its outermost container on a workflow, or its own.
create or replace function fn.progress_of(lot_ids uuid[])
returns table (
  lot_id uuid, holder_id uuid, workflow text, version integer, step text, timers jsonb)
language sql stable as $$
  select distinct on (above.lot_id)
    above.lot_id, above.holder_id, progress.workflow, progress.version, progress.step,
    progress.timers
  from fn.ancestry(lot_ids) above
  join lot_progress progress on progress.lot_id = above.holder_id
  where progress.workflow is not null
  order by above.lot_id, above.height desc
$$;

-- The progress of these lots themselves and of the lots inside them, where they have their own.
create or replace function fn.progress_within(lot_ids uuid[])
returns table (
  lot_id uuid, holder_id uuid, workflow text, version integer, step text, timers jsonb)
language sql stable as $$
  select
    family.named_id, progress.lot_id, progress.workflow, progress.version, progress.step,
    progress.timers
  from (
    select id as named_id, id from unnest(lot_ids) id
    union all
    select inside.container_id, inside.lot_id from fn.contents_of(lot_ids) inside
  ) family
  join lot_progress progress on progress.lot_id = family.id
  where progress.workflow is not null
$$;

-- The timers that run on after a step: it stops some, and starts others afresh.
create or replace function fn.timers_after(
  running jsonb, defined jsonb, passed_step text, passed_at timestamptz) returns jsonb
language sql stable
return (
  select coalesce(jsonb_agg(timer order by timer ->> 'name'), '[]')
  from (
    select timer from jsonb_array_elements(running) timer
    where timer ->> 'stop' <> passed_step
      and not defined @> jsonb_build_array(
        jsonb_build_object('name', timer -> 'name', 'start', passed_step))
    union all
    select jsonb_build_object(
      'name', timer -> 'name', 'stop', timer -> 'stop', 'whenLate', timer -> 'whenLate',
      'earliest', passed_at + make_interval(secs => (timer ->> 'minSeconds')::integer),
      'latest', passed_at + make_interval(secs => (timer ->> 'maxSeconds')::integer))
    from jsonb_array_elements(defined) timer
    where timer ->> 'start' = passed_step
  ) timers
);

-- Lots that become one keep the strictest limits of each timer.
create or replace function fn.strictest_timers(lists jsonb[]) returns jsonb
language sql stable
return (
  select coalesce(jsonb_agg(merged order by merged ->> 'name'), '[]')
  from (
    select jsonb_build_object(
      'name', timer ->> 'name', 'stop', min(timer ->> 'stop'),
      'whenLate', min(timer ->> 'whenLate'),
      'earliest', max((timer ->> 'earliest')::timestamptz),
      'latest', min((timer ->> 'latest')::timestamptz)) as merged
    from unnest(lists) list, jsonb_array_elements(list) timer
    group by timer ->> 'name'
  ) timers
);

create or replace view fn.workflow_views as
select
  code, version, is_current, command_seq, stamp,
  jsonb_build_object(
    'code', code, 'version', version, 'name', name, 'timers', timers,
    'steps', array(
      select jsonb_build_object(
        'name', step.name, 'operation', step.operation, 'next', step.next, 'paths', step.paths)
      from workflow_steps step
      where (step.workflow, step.version) = (workflows.code, workflows.version)
      order by step.position)
  ) as record
from workflows;
