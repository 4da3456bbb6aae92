-- Picks the first of the codes that has rows. A row without a code belongs to the first.
create or replace function fn.refusal(codes text[], offending jsonb[], shown integer) returns jsonb
language sql immutable
return (
  select jsonb_build_object(
    'code', code, 'total', count(*), 'rows', (array_agg(fields - 'code' order by n))[1:shown])
  from (
    select coalesce(fields ->> 'code', codes[1]) as code, fields, n
    from unnest(offending) with ordinality as offender(fields, n)
  ) coded
  group by code
  order by array_position(codes, code)
  limit 1
);

-- The offending rows whose code is in the `waive` list of a carried command's context, or the others.
create or replace function fn.offenders(codes text[], offending jsonb[], context jsonb, waived boolean)
returns jsonb[] language sql immutable
return array(
  select fields || jsonb_build_object('code', coalesce(fields ->> 'code', codes[1]))
  from unnest(offending) fields
  where (context -> 'waive' ? coalesce(fields ->> 'code', codes[1])) = waived
);
