-- A plant's scenarios, and Lotline's own for what is always signed, whose codes begin with @.
create or replace view fn.scenarios as
select code, rules from signature_scenarios
union all
select '@' || action, rules from fn.guard_points where rules is not null;

-- The guard of the record itself, else the action's.
create or replace function fn.guard_for(action text, record text)
returns table (scenario text, is_sign_off boolean)
language sql stable
begin atomic
  select guard.scenario, guard.is_sign_off
  from signature_guards guard
  where guard.action = guard_for.action and guard.scenario is not null
    and fold(guard.record) in ('', fold(guard_for.record))
  order by guard.record = ''
  limit 1;
end;

-- Several scenarios as one: the strictest settings, and each slot once however many have it.
create or replace function fn.merged_rules(codes text[]) returns jsonb
language sql stable
return (
  with chosen as (
    select scenario.rules, listed.place
    from unnest(codes) with ordinality listed(code, place)
    join fn.scenarios scenario using (code)
  ), slots as (
    select slot, min(array[place, position]) as first
    from (
      select slot, place, position, row_number() over (partition by place, slot order by position) as nth
      from chosen, jsonb_array_elements(rules -> 'slots') with ordinality listed(slot, position)
    ) counted
    group by slot, nth
  )
  select jsonb_build_object(
    'slots', (select jsonb_agg(slot order by first) from slots),
    'mayReject', bool_or((rules -> 'mayReject')::boolean),
    'allowsOffline', bool_and((rules -> 'allowsOffline')::boolean),
    'limitMinutes', min((rules ->> 'limitMinutes')::integer))
  from chosen);

create or replace view fn.scenario_views as
select
  code, version, command_seq, stamp,
  jsonb_build_object('code', code, 'name', name, 'version', version) || rules as record
from signature_scenarios;

create or replace view fn.guard_views as
select
  action, record as code, scenario, version, command_seq, stamp,
  jsonb_build_object(
    'action', action, 'record', nullif(record, ''), 'scenario', scenario, 'isSignOff', is_sign_off,
    'version', version) as record
from signature_guards;

-- The records of one kind that can have a guard of their own. In PL/pgSQL, for later features' tables.
create or replace function fn.guarded_records(kind text) returns table (code text, name text)
language plpgsql stable as $$
#variable_conflict use_column
begin
  return query
    select code, name from materials where kind = 'material'
    union all select code, name from operations where kind = 'operation' and is_current
    union all select code, name from workflows where kind = 'workflow' and is_current
    union all select code, name from instructions where kind = 'instruction' and is_current
    union all select code, code from bills where kind = 'bill' and is_current;
end
$$;
