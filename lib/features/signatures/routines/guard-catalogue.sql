-- What the code declares, for SQL to read.
create or replace function fn.guard_catalogue() returns jsonb
language sql stable
return :catalogue::jsonb;

create or replace view fn.guard_points as
select * from jsonb_to_recordset(fn.guard_catalogue() -> 'points')
  as point(action text, record_kind text, rules jsonb);

create or replace view fn.guardable_commands as
select distinct * from jsonb_to_recordset(fn.guard_catalogue() -> 'commands')
  as command(type text, needs text);

create or replace view fn.built_in_rights as
select * from jsonb_to_recordset(fn.guard_catalogue() -> 'rights') as held(role text, granted text);
