-- Runs a batch and answers each command in order. The compiler fills in the placeholders.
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
  outcome jsonb;
  outcomes jsonb[] := '{}';
  command_id uuid;
  item_state text;
  refused_at integer;
begin
  -- Work that moves rows between tables takes this lock alone, so that no command sees them go.
  perform fn.plan_for(false), pg_advisory_xact_lock_shared(hashtext('lotline'), hashtext('commands'));
  select settings.trace_level into trace_level from engine_settings settings;

  -- A resent id waits here until its first sending commits, and then finds that answer below.
  perform pg_advisory_xact_lock(key)
  from (
    select uuid_hash_extended(id, 0) as key
    from unnest(command_ids || (batch ->> 'relatedIds')::uuid[]) id
    order by 1
  ) keys;

  select jsonb_object_agg(answer.id, to_jsonb(answer) order by answer.is_final)
  into earlier_answers
  from (
    select id, fingerprint, actor_id, status, output, refusal, true as is_final
    from commands where id = any(command_ids)
    union all
    select id, fingerprint, actor_id, state, null, refusal, false
    from review_items where id = any(command_ids)
  ) answer;

  if (batch ->> 'manyLocks')::boolean then perform fn.plan_for(true); end if;
  :take_locks
  if (batch ->> 'manyLocks')::boolean then perform fn.plan_for(false); end if;

  begin
    for n in 1 .. cardinality(commands_sent) loop
      command := commands_sent[n];
      command_id := command_ids[n];
      earlier := earlier_answers -> command_id::text;
      if command ? 'resumes' and earlier ->> 'status' in ('in-review', 'waiting') then
        earlier := null;
      end if;

      if earlier is not null then
        outcome := case
          when earlier ->> 'fingerprint' = command ->> 'fingerprint'
            and (earlier ->> 'actor_id')::uuid = (command ->> 'actorId')::uuid
          then earlier
          else '{"status": "refused", "refusal": {"code": "command.id-reused", "rows": [], "total": 0}}'
        end;
      else
        outcome := :attempt(command, trace_level);
        if outcome ? 'refusal' and (keeps_refused or command ? 'resumes') then
          item_state := fn.keep_item(command, outcome);
          outcome := outcome || '{"status": "in-review"}';
        elsif outcome ? 'refusal' then
          perform fn.record_command(command, outcome, nextval('commands_seq_seq'), clock_timestamp());
        end if;

        if trace_level > 0 or outcome ? 'refusal' then
          perform fn.log_outcome(command, outcome, trace_level);
        end if;
        if outcome ->> 'status' = 'in-review' then
          outcome := outcome || jsonb_build_object('status', item_state);
        end if;
        if (command ->> 'sentAgainLater')::boolean then
          earlier_answers := coalesce(earlier_answers, '{}') || jsonb_build_object(
            command_id,
            outcome || jsonb_build_object(
              'fingerprint', command -> 'fingerprint', 'actor_id', command -> 'actorId'));
        end if;
      end if;

      outcomes := outcomes || (outcome - array['changes', 'carry', 'waived', 'fingerprint', 'actor_id']);
      if is_atomic and outcome ->> 'status' <> 'applied' then
        refused_at := n;
        raise sqlstate 'LL002';
      end if;
    end loop;

    if is_dry_run then raise sqlstate 'LL002'; end if;
  exception when sqlstate 'LL002' then
    -- Everything is undone, but the refusal that ended an atomic batch is still that id's answer.
    if refused_at is not null and earlier is null and not is_dry_run then
      perform fn.record_command(
        command, outcome || '{"status": "refused"}', nextval('commands_seq_seq'), clock_timestamp());
      perform fn.log_outcome(command, outcome, trace_level);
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
