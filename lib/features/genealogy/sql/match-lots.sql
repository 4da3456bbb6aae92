select asked.position::integer, lot.id, lot.name, lot.material, lot.reversed_by is not null as reversed
from unnest(:texts::text[]) with ordinality asked(text, position)
cross join lateral (
  select id, name, material, reversed_by from lots
  where :by_name and fold(name) = fold(asked.text)
  union
  select id, name, material, reversed_by from lots
  where :by_number and number is not null and fold(number) = fold(asked.text)
) lot
where :material::text is null or fold(lot.material) = fold(:material)
order by asked.position, lot.name
