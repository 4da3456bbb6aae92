-- The reversed lots that still bear a name which a new lot takes.
select lot.id
from unnest(:found.name) as wanted(name)
cross join lateral (
  select id, reversed_by from lots where fold(name) = fold(wanted.name) offset 0) lot
where lot.reversed_by is not null
