-- PostgreSQL reports the clash as "Key (columns)=(value) already exists" in any language.
create or replace function fn.constraint_refusal(code text, detail text) returns jsonb
language sql immutable
return case when code is not null then jsonb_build_object(
  'code', code,
  'total', 1,
  'rows', jsonb_build_array(jsonb_build_object('name', substring(detail from '\)=\((.*)\)')))
) end;
