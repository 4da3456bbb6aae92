-- A key is "#" and an id, or "=" and a name. "offset 0" cuts it once, not at each use inside fold.
select fn.lock_families(array(
  select case
    when is_id then ref::uuid
    else (select id from lots where fold(name) = fold(ref))
  end
  from (select starts_with(key, '#') as is_id, substr(key, 2) as ref from unnest(:keys) key offset 0) keys))
