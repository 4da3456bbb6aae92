-- The id of the equipment with this path or, failing that, this id.
create or replace function fn.find_equipment(path_or_id text) returns text
language plpgsql stable strict as $$
begin
  return coalesce(
    (select id from equipment where fold(path) = fold(path_or_id)),
    (select id from equipment where fold(id) = fold(path_or_id)));
end
$$;

create or replace function fn.site_of(equipment_id text) returns text
language plpgsql stable strict as $$
begin
  return (select site from equipment where id = equipment_id);
end
$$;

-- Runs happen on lines, cells and storage units. So that a small plant need not invent levels,
-- anything with nothing under it counts too.
create or replace function fn.takes_runs(equipment_id text) returns boolean
language plpgsql stable strict as $$
begin
  return (
    select level in ('line', 'cell-group', 'cell', 'storage-unit')
      or not exists (select from equipment where parent_id = equipment_id)
    from equipment where id = equipment_id);
end
$$;
