-- The equipment that is missing along a path. Each row depends on the one above it, and a path has
-- only a few parts, so this is a loop.
create or replace function fn.plan_equipment_path(parts text[], last_id text, last_level text)
returns table (id text, name text, path text, parent_id text, site text, level text)
language plpgsql stable as $$
declare
  above equipment;
  existing equipment;
  used text[] := array[fold(coalesce(last_id, ''))];
  is_last boolean;
begin
  for depth in 1 .. cardinality(parts) loop
    is_last := depth = cardinality(parts);
    name := parts[depth];
    path := concat_ws('/', above.path, name);
    select e.* into existing from equipment e where fold(e.path) = fold(plan_equipment_path.path);
    if found then
      above := existing;
      continue;
    end if;

    id := case
      when is_last and last_id is not null then last_id
      when fold(name) <> all(used) and fn.find_equipment(name) is null then name
      else path
    end;
    level := case
      when is_last and last_level is not null then last_level
      when above.level is null and last_level = 'site' then 'enterprise'
      when above.level is null or above.level = 'enterprise' then 'site'
      when above.level = 'site' then 'area'
      when above.level like 'storage-%' then 'storage-unit'
      when above.level <> 'area' then 'cell'
      when last_level like 'storage-%' then 'storage-zone'
      else 'line'
    end;
    parent_id := above.id;
    site := case when level = 'site' or above.id is null then id else above.site end;
    return next;

    used := used || fold(id);
    select id, path, site, level into above.id, above.path, above.site, above.level;
  end loop;
end
$$;
