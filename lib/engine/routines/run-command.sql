-- Runs one command, then those that it carries, and records them if all apply. After a carrier's
-- refusal the caller must undo what was written. The compiler fills in the placeholders.
create or replace function :run(
  command jsonb, trace_level integer, carrier_seq bigint default null, inherited jsonb default null)
returns jsonb language plpgsql as $run$
declare
  server_time timestamptz := clock_timestamp();
  command_seq bigint;
  command_id uuid := command ->> 'id';
  command_type text := command ->> 'type';
  command_fingerprint text := command ->> 'fingerprint';
  command_time timestamptz := least((command ->> 'occurredAt')::timestamptz, server_time);
  command_actor_id uuid := command ->> 'actorId';
  command_actor_name text := command ->> 'actorName';
  command_device_id uuid := command ->> 'deviceId';
  command_context jsonb := coalesce(inherited || (command -> 'context'), inherited);
  command_replaces uuid := command ->> 'replaces';
  touches_items boolean := command ?| array['resumes', 'replaces'];
  sent jsonb := command -> 'values';
  obstacle jsonb;
  outcome jsonb;
  carried jsonb;
  carried_context jsonb;
  carried_outcome jsonb;
  carried_outputs jsonb[] := '{}';
  gathered jsonb[] := '{}';
begin
  if touches_items or carrier_seq is not null then
    obstacle := fn.item_obstacle(command, carrier_seq is not null);
  end if;
  obstacle := coalesce(command -> 'refusal', obstacle);
  if obstacle is not null then
    return jsonb_build_object('status', 'refused', 'refusal', obstacle, 'step', 'admission');
  end if;

  command_seq := nextval('commands_seq_seq');
  case command ->> 'key'
    :call_command
    else raise 'no function for the command %', command ->> 'key';
  end case;
  if outcome ? 'refusal' then return outcome; end if;

  if jsonb_typeof(outcome -> 'carry') = 'object' then
    carried_context := coalesce(command_context, '{}') || (outcome -> 'carry');
    for carried in select jsonb_array_elements(command -> 'carried') loop
      if carried ? 'optional' then
        carried_outcome := :attempt(carried, trace_level, command_seq, carried_context);
        if carried_outcome ? 'refusal' then
          perform fn.keep_item(carried, carried_outcome);
          continue;
        end if;
      else
        carried_outcome := :run(carried, trace_level, command_seq, carried_context);
      end if;
      if carried_outcome ? 'refusal' and carried ? 'gathered' then
        gathered := gathered || ((carried_outcome -> 'refusal') || jsonb_build_object('carried', carried -> 'id'));
        continue;
      elsif carried_outcome ? 'refusal' then
        return carried_outcome || jsonb_build_object(
          'refusal', jsonb_build_object('carried', carried -> 'id') || (carried_outcome -> 'refusal'),
          'step', concat(carried ->> 'type', ': ', carried_outcome ->> 'step'));
      end if;
      carried_outputs := carried_outputs || jsonb_build_object(
        'id', carried -> 'id', 'type', carried -> 'type', 'output', carried_outcome -> 'output');
    end loop;
    if cardinality(gathered) > 0 then
      return jsonb_build_object(
        'status', 'refused', 'step', 'carried commands',
        'refusal', gathered[1] || jsonb_build_object(
          'gathered', jsonb_build_object('first', gathered[1:100], 'total', cardinality(gathered))));
    end if;
    outcome := jsonb_set(outcome, '{output,carried}', to_jsonb(carried_outputs));
  end if;

  perform fn.record_command(command, outcome, command_seq, server_time, carrier_seq, command_context);
  if touches_items then
    perform fn.resolve_item(command_id, 'applied', null);
    perform fn.resolve_item(command_replaces, 'replaced', command_id);
  end if;
  return outcome;
end
$run$;

-- The same, but a refusal leaves nothing behind. Only a carrier needs the savepoint for that.
create or replace function :attempt(
  command jsonb, trace_level integer, carrier_seq bigint default null, inherited jsonb default null)
returns jsonb language plpgsql as $attempt$
declare
  outcome jsonb;
begin
  if not command ? 'carried' then return :run(command, trace_level, carrier_seq, inherited); end if;
  begin
    outcome := :run(command, trace_level, carrier_seq, inherited);
    if outcome ? 'refusal' then raise sqlstate 'LL003'; end if;
  exception when sqlstate 'LL003' then null;
  end;
  return outcome;
end
$attempt$;
