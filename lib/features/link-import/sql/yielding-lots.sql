-- The reversed lots that still bear a name which a new lot takes.
select lot.id
from unnest(:found.name) as wanted(name)
cross join lateral (
  select id from lots where fold(name) = fold(wanted.name) and reversed_by is not null limit 1) lot
where wanted.name is not null
