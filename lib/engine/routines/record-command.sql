create or replace function fn.record_command(
  command jsonb, outcome jsonb, command_seq bigint, server_time timestamptz,
  carrier_seq bigint default null, command_context jsonb default null)
returns void language plpgsql as $$
begin
  insert into commands (
    seq, id, type, version, input, fingerprint, actor_id, actor_name,
    status, output, refusal, changes,
    recorded_at, occurred_at, device_id, device_time, clock_offset_ms,
    proof, flags, replaces, carried_by, context, waived)
  values (
    command_seq, (command ->> 'id')::uuid, command ->> 'type', (command ->> 'version')::integer,
    command -> 'input', command ->> 'fingerprint',
    (command ->> 'actorId')::uuid, command ->> 'actorName',
    outcome ->> 'status', outcome -> 'output', outcome -> 'refusal',
    nullif(outcome -> 'changes', 'null'),
    server_time, least((command ->> 'occurredAt')::timestamptz, server_time),
    (command ->> 'deviceId')::uuid, (command ->> 'deviceTime')::timestamptz,
    (command ->> 'clockOffsetMs')::bigint,
    command -> 'proof', (command ->> 'flags')::text[], (command ->> 'replaces')::uuid,
    carrier_seq, command_context, nullif(outcome -> 'waived', 'null'));
end
$$;
