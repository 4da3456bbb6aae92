-- The one key that a record's files are kept under, however the caller spelt it. Null if unknown.
create or replace function fn.attachable_record(kind text, wanted text) returns text
language plpgsql stable as $$
declare
  wanted_id uuid := case when wanted ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
    then wanted::uuid end;
begin
  return case kind
    when 'lot' then coalesce(
      (select id from lots where id = wanted_id),
      (select id from lots where fold(name) = fold(wanted)))::text
    when 'run' then (select id::text from runs where id = wanted_id)
    when 'material' then (select code from materials where fold(code) = fold(wanted))
    when 'equipment' then (select id from equipment where fold(id) = fold(wanted))
    when 'instruction' then (
      select code from instructions where fold(code) = fold(wanted) and is_current)
  end;
end
$$;
