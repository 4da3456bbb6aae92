create or replace function fn.is_name_taken(wanted text) returns boolean
language plpgsql stable set enable_seqscan = off as $$
begin
  return exists (select from issued_names where fold(name) = fold(wanted))
    or exists (select from lots where fold(name) = fold(wanted));
end
$$;

-- After a reset, a million names in a row may be taken. So after the first hundred the stride
-- doubles, and the end of the stretch is found by halving. That can pass over a gap inside it.
create or replace function fn.first_free_number(
  prefix text, digits integer, suffix text, first_number bigint)
returns bigint language plpgsql stable as $$
declare
  taken bigint := first_number - 1;
  candidate bigint := first_number;
  middle bigint;
begin
  while fn.is_name_taken(fn.numbered(prefix, digits, suffix, candidate)) loop
    taken := candidate;
    candidate := candidate + greatest(1, candidate - first_number - 100);
  end loop;
  while candidate - taken > 1 loop
    middle := (taken + candidate) / 2;
    if fn.is_name_taken(fn.numbered(prefix, digits, suffix, middle)) then
      taken := middle;
    else
      candidate := middle;
    end if;
  end loop;
  return candidate;
end
$$;

-- Gives names in counter order, or null for an unknown rule. A command that calls it maps its two
-- refusals with numberingConstraints.
create or replace function fn.next_names(rule text, how_many integer, fields jsonb) returns text[]
language plpgsql as $$
declare
  chosen record;
  frame record;
  names text[] := '{}';
  missing integer := how_many;
  at_least bigint;
  first_number bigint;
  longest text;
begin
  select r.parts, r.time_zone, r.max_length, r.counter_id, counter.shift into chosen
  from numbering_rules r
  join numbering_counters counter on counter.id = r.counter_id
  where fold(r.code) = fold(rule);
  if not found then return null; end if;
  frame := fn.name_frame(chosen.parts, now() at time zone chosen.time_zone, fields);

  -- One round, unless some names are taken.
  while missing > 0 loop
    first_number := fn.draw_ticks(chosen.counter_id, missing, at_least) + chosen.shift;
    longest := fn.numbered(frame.prefix, frame.digits, frame.suffix, first_number + missing - 1);
    if length(longest) > chosen.max_length then
      raise check_violation using
        constraint = 'numbering_length', detail = format('(name)=(%s)', longest);
    end if;

    with issued as (
      insert into issued_names (name)
      select candidate.name
      from generate_series(first_number, first_number + missing - 1) n,
        fn.numbered(frame.prefix, frame.digits, frame.suffix, n) as candidate(name)
      where not exists (select from lots where fold(lots.name) = fold(candidate.name))
      order by n
      on conflict do nothing
      returning name
    )
    select names || array_agg(name) into names from issued;

    if cardinality(names) < how_many then
      at_least := fn.first_free_number(
        frame.prefix, frame.digits, frame.suffix, first_number + missing) - chosen.shift;
    end if;
    missing := how_many - cardinality(names);
  end loop;
  return names;
end
$$;

-- The name that these parts would give next. It uses nothing up.
create or replace function fn.example_name(
  parts jsonb, time_zone text, counter_code text, new_start bigint, fields jsonb)
returns text language sql volatile
return (
  select fn.numbered(prefix, digits, suffix, fn.first_free_number(prefix, digits, suffix, coalesce(
    (select fn.next_tick(id) + shift from numbering_counters where fold(code) = fold(counter_code)),
    new_start, 1)))
  from fn.name_frame(parts, now() at time zone time_zone, fields)
);
