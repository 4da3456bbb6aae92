-- The key under which a record's values are kept, or null if there is no such record.
create or replace function fn.property_record(record_kind text, wanted text) returns text
language plpgsql stable as $$
declare
  wanted_id uuid := case when wanted ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' then wanted::uuid end;
begin
  return case record_kind
    when 'lot' then coalesce(
      (select id from lots where fold(name) = fold(wanted)), (select id from lots where id = wanted_id))::text
    when 'run' then (select id::text from runs where id = wanted_id)
    when 'material' then (select code from materials where fold(code) = fold(wanted))
    when 'equipment' then fn.find_equipment(wanted)
    when 'person' then (
      select id::text from accounts where kind = 'person' and (id = wanted_id or fold(login) = fold(wanted)))
    when 'order' then (select code from orders where fold(code) = fold(wanted))
  end;
end
$$;

-- What properties.applies_to is matched against.
create or replace function fn.property_scope(record_kind text, record text) returns text
language plpgsql stable as $$
begin
  if record_kind = 'lot' then return (select material from lots where id = record::uuid); end if;
  if record_kind = 'run' then return (select operation from runs where id = record::uuid); end if;
  return null;
end
$$;

create or replace function fn.property_applies(applies_to text[], scope text) returns boolean
language sql immutable
return cardinality(applies_to) = 0 or exists (select from unnest(applies_to) code where fold(code) = fold(scope));

-- The records that meet every condition, each {name, test, text, amount}.
create or replace function fn.records_where(record_kind text, conditions jsonb) returns setof text
language sql stable as $$
  select stored.record
  from jsonb_to_recordset(conditions) as wanted(name text, test text, text text, amount numeric)
  join properties property on property.kind = record_kind and fold(property.name) = fold(wanted.name)
  join property_values stored
    on stored.kind = record_kind and stored.property = property.name and stored.material = ''
  cross join lateral (
    select case
      when stored.amount is not null then sign(stored.amount - wanted.amount)
      when fold(stored.value) = fold(wanted.text) then 0
      when fold(stored.value) < fold(wanted.text) then -1
      else 1
    end as side) compared
  where case compared.side
    when -1 then wanted.test in ('<', '<=', '!=')
    when 0 then wanted.test in ('=', '<=', '>=')
    when 1 then wanted.test in ('>', '>=', '!=')
  end
  group by stored.record
  having count(*) = jsonb_array_length(conditions)
$$;
