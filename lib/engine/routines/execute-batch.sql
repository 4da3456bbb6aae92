-- Runs a batch and answers each command in order. The compiler fills in the three placeholders.
create or replace function :entry(batch jsonb) returns jsonb
language plpgsql as $batch$
#variable_conflict use_column
declare
  is_atomic boolean := batch ->> 'atomic';
  is_dry_run boolean := batch ->> 'dryRun';
  keeps_refused boolean := batch ->> 'keepRefused';
  commands_sent jsonb[] := array(select jsonb_array_elements(batch -> 'commands'));
  command_ids uuid[] := (batch ->> 'ids')::uuid[];
  trace_level integer;
  lock_keys text[];
  earlier_answers jsonb;
  earlier jsonb;
  command jsonb;
  sent jsonb;
  outcome jsonb;
  outcomes jsonb[] := '{}';
  command_seq bigint;
  command_id uuid;
  command_time timestamptz;
  command_actor_id uuid;
  command_actor_name text;
  command_device_id uuid := batch ->> 'deviceId';
  clock_offset bigint := batch ->> 'clockOffsetMs';
  server_time timestamptz;
  refused_at integer;
begin
  perform fn.plan_for(false);
  select settings.trace_level into trace_level from engine_settings settings;

  -- A resent id waits here until its first sending commits, and then finds that answer below.
  perform pg_advisory_xact_lock(key)
  from (select uuid_hash_extended(id, 0) as key from unnest(command_ids) id order by 1) keys;

  select jsonb_object_agg(answer.id, to_jsonb(answer) order by answer.is_final)
  into earlier_answers
  from (
    select id, fingerprint, actor_id, status, output, refusal, true as is_final
    from commands where id = any(command_ids)
    union all
    select id, fingerprint, actor_id, 'in-review', null, refusal, false
    from review_items where id = any(command_ids)
  ) answer;

  if (batch ->> 'manyLocks')::boolean then perform fn.plan_for(true); end if;
  :take_locks
  if (batch ->> 'manyLocks')::boolean then perform fn.plan_for(false); end if;

  begin
    for n in 1 .. cardinality(commands_sent) loop
      command := commands_sent[n];
      command_id := command_ids[n];
      command_actor_id := command ->> 'actorId';
      command_actor_name := command ->> 'actorName';
      earlier := earlier_answers -> command_id::text;

      if earlier is not null then
        outcome := case
          when earlier ->> 'fingerprint' = command ->> 'fingerprint'
            and (earlier ->> 'actor_id')::uuid = command_actor_id
          then earlier
          else '{"status": "refused", "refusal": {"code": "command.id-reused", "rows": [], "total": 0}}'
        end;
      else
        command_seq := nextval('commands_seq_seq');
        server_time := clock_timestamp();
        command_time := least((command ->> 'occurredAt')::timestamptz, server_time);
        sent := command -> 'values';

        if command ? 'refusal' then
          outcome := jsonb_build_object(
            'status', 'refused', 'refusal', command -> 'refusal', 'step', 'admission');
        else
          case command ->> 'key'
            :call_command
            else raise 'no function for the command %', command ->> 'key';
          end case;
        end if;

        if outcome ->> 'status' = 'refused' and keeps_refused then
          outcome := outcome || '{"status": "in-review"}';
          insert into review_items (
            id, type, version, input, fingerprint, actor_id, actor_name, refusal,
            recorded_at, occurred_at, device_id, device_time, clock_offset_ms)
          values (
            command_id, command ->> 'type', (command ->> 'version')::integer, command -> 'input',
            command ->> 'fingerprint', command_actor_id, command_actor_name, outcome -> 'refusal',
            server_time, command_time, command_device_id,
            (command ->> 'deviceTime')::timestamptz, clock_offset);
        else
          insert into commands (
            seq, id, type, version, input, fingerprint, actor_id, actor_name,
            status, output, refusal, changes,
            recorded_at, occurred_at, device_id, device_time, clock_offset_ms)
          values (
            command_seq, command_id, command ->> 'type', (command ->> 'version')::integer,
            command -> 'input', command ->> 'fingerprint', command_actor_id, command_actor_name,
            outcome ->> 'status', outcome -> 'output', outcome -> 'refusal',
            nullif(outcome -> 'changes', 'null'),
            server_time, command_time, command_device_id,
            (command ->> 'deviceTime')::timestamptz, clock_offset);
        end if;

        if trace_level > 0 or outcome ? 'refusal' then
          perform fn.log_outcome(command, command_actor_name, outcome, trace_level);
        end if;
        if (command ->> 'sentAgainLater')::boolean then
          earlier_answers := coalesce(earlier_answers, '{}') || jsonb_build_object(
            command_id,
            outcome || jsonb_build_object(
              'fingerprint', command -> 'fingerprint', 'actor_id', command_actor_id));
        end if;
      end if;

      outcomes := outcomes || (outcome - array['changes', 'fingerprint', 'actor_id']);
      if is_atomic and outcome ->> 'status' <> 'applied' then
        refused_at := n;
        raise sqlstate 'LL002';
      end if;
    end loop;

    if is_dry_run then raise sqlstate 'LL002'; end if;
  exception when sqlstate 'LL002' then
    -- Everything is undone, but the refusal that ended an atomic batch is still that id's answer.
    if refused_at is not null and earlier is null and not is_dry_run then
      insert into commands (
        seq, id, type, version, input, fingerprint, actor_id, actor_name,
        status, refusal, recorded_at, occurred_at)
      values (
        command_seq, command_id, command ->> 'type', (command ->> 'version')::integer,
        command -> 'input', command ->> 'fingerprint', command_actor_id, command_actor_name,
        'refused', outcome -> 'refusal', server_time, command_time);
      perform fn.log_outcome(command, command_actor_name, outcome, trace_level);
    end if;
  end;

  -- Only says "pull now", and only once the transaction has committed.
  if refused_at is null and not is_dry_run then perform pg_notify('lotline_changed', ''); end if;
  return jsonb_build_object(
    'outcomes', outcomes,
    'refusedAt', refused_at,
    'earlier', case when refused_at is not null then earlier_answers end);
end
$batch$;
