-- Token by token, since to_char would read neighbours as one pattern. Beside a week, the year is
-- the week's own, so 1 January 2027 is week 53 of 2026.
create or replace function fn.format_moment(pattern text, moment timestamp) returns text
language sql stable
return (
  select string_agg(
    to_char(moment, case token[1]
      when 'YYYY' then case when pattern like '%WW%' then 'IYYY' else 'YYYY' end
      when 'YY' then case when pattern like '%WW%' then 'IY' else 'YY' end
      when 'WW' then 'IW'
      when 'HH' then 'HH24'
      when 'mm' then 'MI'
      when 'ss' then 'SS'
      else token[1]
    end), '' order by n)
  from regexp_matches(pattern, 'YYYY|YY|MM|DDD|DD|WW|HH|mm|ss|.', 'g') with ordinality as found(token, n)
);

-- What stands before and after the counter, which is the same for all names of one call.
create or replace function fn.name_frame(
  parts jsonb, moment timestamp, fields jsonb,
  out prefix text, out digits integer, out suffix text)
language plpgsql stable as $$
declare
  part jsonb;
  piece text;
begin
  suffix := '';
  for part in select jsonb_array_elements(parts) loop
    if part ->> 'kind' = 'counter' then
      prefix := normalize(suffix);
      digits := part ->> 'digits';
      suffix := '';
      continue;
    end if;
    piece := case part ->> 'kind'
      when 'constant' then part ->> 'text'
      when 'timestamp' then fn.format_moment(part ->> 'format', moment)
      else fields ->> (part ->> 'field')
    end;
    if piece is null then
      raise check_violation using
        constraint = 'numbering_field', detail = format('(field)=(%s)', part ->> 'field');
    end if;
    suffix := suffix || piece;
  end loop;
  suffix := normalize(suffix);
end
$$;

-- A number that outgrows its digits gets more, where lpad alone would cut it.
create or replace function fn.numbered(prefix text, digits integer, suffix text, number bigint)
returns text language sql immutable parallel safe
return prefix || lpad(number::text, greatest(digits, length(number::text)), '0') || suffix;
