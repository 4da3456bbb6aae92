-- The text of a time must not follow the connection's zone, or fingerprints would differ by server.
create or replace function fn.utc_text(moment timestamptz) returns text
language sql stable parallel safe
return to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

create or replace function fn.run_moment(command_seq bigint, happened_at timestamptz) returns jsonb
language sql stable
return (
  select jsonb_build_object(
    'by', actor_name, 'time', fn.utc_text(happened_at),
    'deviceTime', fn.utc_text(device_time), 'recordedAt', fn.utc_text(recorded_at))
  from commands
  where seq = run_moment.command_seq);

-- In PL/pgSQL, since the function that it calls is installed later.
create or replace function fn.run_entries(run_id uuid) returns jsonb
language plpgsql stable as $$
declare
  records jsonb := fn.instruction_records(run_id);
begin
  return case when records is null then '{}' else jsonb_build_object('instructions', records) end;
end
$$;

-- A run as its page and its signer see it.
create or replace function fn.run_content(run_id uuid) returns jsonb
language sql stable
return (
  select jsonb_build_object(
    'id', run.id, 'name', activity.name, 'operation', run.operation, 'version', run.version,
    'equipment', (select path from equipment where id = run.equipment),
    'status', case when activity.reversed_by is null then run.status else 'reversed' end,
    'began', fn.run_moment(activity.command_seq, activity.began_at),
    'ended', fn.run_moment(run.ended_seq, activity.ended_at),
    'lots', array(
      select jsonb_build_object(
        'role', link.role, 'slot', link.slot, 'name', lot.name,
        'material', coalesce(material.name, lot.material),
        'quantity', trim_scale(link.quantity)::text, 'unit', link.unit, 'kind', link.kind,
        'into', (select name from lots where id = link.into_lot_id))
      from links link
      join lots lot on lot.id = link.lot_id
      left join materials material on material.code = lot.material
      where link.activity_id = run.id
        and (link.reversed_by is null or link.reversed_by = activity.reversed_by)
      order by link.role, link.slot, fold(lot.name), link.quantity, link.into_lot_id))
    || fn.run_entries(run.id)
  from runs run
  join activities activity on activity.id = run.id
  where run.id = run_content.run_id);

-- Enough of a run's outputs to know it by in a list.
create or replace function fn.run_outputs(run_id uuid) returns jsonb
language sql stable
return (
  select jsonb_build_object(
    'total', count(*),
    'names', coalesce((array_agg(lot.name order by link.kind <> 'product', fold(lot.name)))[1:2], '{}'))
  from links link
  join lots lot on lot.id = link.lot_id
  where link.activity_id = run_outputs.run_id and link.role = 'output'
    and (link.reversed_by is null
      or link.reversed_by = (select reversed_by from activities where id = run_outputs.run_id)));
