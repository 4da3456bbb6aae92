-- A pattern with each run of # replaced by a counter, for how_many counters in a row.
create or replace function fn.counted_names(pattern text, first bigint, how_many integer)
returns text[] language plpgsql immutable as $$
declare
  names text[] := array_fill(pattern, array[how_many]);
  width integer;
begin
  -- Longest first, so that a short run does not match inside a long one.
  for width in
    select distinct length(run[1]) from regexp_matches(pattern, '#+', 'g') run order by 1 desc
  loop
    names := array(
      select replace(name, repeat('#', width), repeat('0', width - length(counter)) || counter)
      from unnest(names) with ordinality as listed(name, n),
        lateral (select (first + n - 1)::text as counter) counted);
  end loop;
  return names;
end
$$;

-- The lots of a start, a level at a time. Levels are rows of the first arrays; given_names and
-- given_ids hold what the sender listed, level after level. An unknown rule ends it with a null name.
create or replace function fn.start_tree(
  top_id uuid, top_name text, id_prefix text, fields jsonb,
  counts integer[], patterns text[], firsts bigint[], rules text[], have_ids boolean[],
  given_names text[], given_ids uuid[])
returns table (lot_id uuid, name text, parent_id uuid, depth integer)
language plpgsql volatile as $$
declare
  parent_ids uuid[] := array[top_id];
  parent_names text[] := array[top_name];
  ids uuid[];
  names text[];
  per_parent integer;
  total integer;
  made integer := 1;
begin
  return query select top_id, top_name, null::uuid, 0;
  for level in 1 .. cardinality(counts) loop
    per_parent := counts[level];
    total := per_parent * cardinality(parent_ids);

    if rules[level] is not null then
      names := fn.next_names(rules[level], total, case
        when cardinality(parent_names) = 1 then fields || jsonb_build_object('parent', parent_names[1])
        else fields end);
      if names is null then
        return query select null::uuid, null::text, null::uuid, level;
        return;
      end if;
    elsif patterns[level] is null then
      names := given_names[1 : total];
      given_names := given_names[total + 1:];
    elsif strpos(patterns[level], '{parent}') = 0 then
      names := fn.counted_names(patterns[level], firsts[level], total);
    else
      names := fn.counted_names(patterns[level], firsts[level], per_parent);
      names := array(
        select replace(unnest(names), '{parent}', parent) from unnest(parent_names) parent);
    end if;

    if have_ids[level] then
      ids := given_ids[1 : total];
      given_ids := given_ids[total + 1:];
    else
      ids := array(select fn.nth_id(id_prefix, generate_series(made + 1, made + total)));
    end if;

    return query
    select
      unnest(ids), unnest(names), parent_ids[generate_series(0, total - 1) / per_parent + 1], level;

    parent_ids := ids;
    parent_names := names;
    made := made + total;
  end loop;
end
$$;
