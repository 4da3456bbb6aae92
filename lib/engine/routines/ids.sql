-- Ids that a command makes are version 8 UUIDs: 12 bytes from the command's id, then a counter.
-- A large set therefore lands side by side in the index instead of all over it.
create or replace function fn.id_prefix(command_id uuid, purpose text) returns text
language sql immutable parallel safe
return overlay(
  overlay(left(encode(sha256(uuid_send(command_id) || purpose::bytea), 'hex'), 24) placing '8' from 13)
  placing '8' from 17
);

create or replace function fn.nth_id(prefix text, n bigint) returns uuid
language sql immutable parallel safe
return encode(decode(prefix, 'hex') || int4send(n::integer), 'hex')::uuid;
