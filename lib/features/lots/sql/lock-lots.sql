-- A key is "#" and an id, or "=" and a name.
select fn.lock_families(array(
  select case
    when key like '#%' then substr(key, 2)::uuid
    else (select id from lots where fold(name) = fold(substr(key, 2)))
  end
  from unnest(:keys) key))
