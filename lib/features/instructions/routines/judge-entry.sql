create or replace function fn.entry_problem(code text, field jsonb) returns jsonb
language sql immutable
return jsonb_build_object(
  'code', code, 'field', field -> 'key', 'label', field -> 'label', 'type', field -> 'type');

-- Works out a form's values, breaches and problems. `readings` has, for each key that was sent,
-- what its value comes to in each type of field.
create or replace function fn.judge_entry(
  item jsonb, run_limits jsonb, readings jsonb, has_comment boolean,
  out entered jsonb, out breaches jsonb, out problems jsonb)
language plpgsql immutable as $$
declare
  field jsonb;
  field_key text;
  given jsonb;
  formula jsonb;
  result record;
  bounds jsonb;
begin
  entered := '{}'; breaches := '[]'; problems := '[]';

  for field in select jsonb_array_elements(item -> 'fields') loop
    continue when field ->> 'type' = 'formula';
    field_key := field ->> 'key';
    given := readings -> field_key -> (field ->> 'type');
    if given is not null and coalesce(field -> 'choices' @> given, true) then
      entered := entered || jsonb_build_object(field_key, given);
    elsif readings ? field_key then
      problems := problems || fn.entry_problem('entry.wrong-type', field);
    elsif (field -> 'required')::boolean then
      problems := problems || fn.entry_problem('entry.required', field);
    end if;
    readings := readings - field_key;
  end loop;

  for field_key in select jsonb_object_keys(readings) loop
    problems := problems || fn.entry_problem(
      'entry.unknown-field', jsonb_build_object('key', field_key, 'label', field_key));
  end loop;

  for formula in select jsonb_array_elements(item -> 'formulas') loop
    result := fn.evaluate(formula -> 'program', entered);
    if result.problem is null then
      entered := entered || jsonb_build_object(formula ->> 'key', result.value);
    else
      problems := problems || fn.entry_problem(
        result.problem, jsonb_path_query_first(item, '$.fields[*] ? (@.key == $key)', formula));
    end if;
  end loop;

  for field in select jsonb_array_elements(item -> 'fields') loop
    field_key := field ->> 'key';
    continue when not entered ? field_key;
    bounds := coalesce(
      (select own from jsonb_array_elements(run_limits) with ordinality as list(own, position)
        where own -> 'item' = item -> 'number' and own ->> 'field' = field_key
        order by position desc limit 1),
      field);
    if (case when field ->> 'type' in ('number', 'formula')
      then (entered ->> field_key)::numeric < (bounds ->> 'low')::numeric
        or (entered ->> field_key)::numeric > (bounds ->> 'high')::numeric
      else entered -> field_key <> field -> 'expected' end)
    then
      breaches := breaches || jsonb_strip_nulls(jsonb_build_object(
        'field', field_key, 'rule', field -> 'onBreach',
        'low', bounds -> 'low', 'high', bounds -> 'high', 'expected', field -> 'expected'));
      if field ->> 'onBreach' <> 'flag' and not has_comment then
        problems := problems || fn.entry_problem('entry.needs-comment', field);
      end if;
    end if;
  end loop;
end
$$;
