-- OFFSET 0 keeps this a probe per lot. As a join it can compare every lot with every output.
select asked.id
from unnest(:ids::uuid[]) asked(id)
where not exists (
  select from links output
  where output.lot_id = asked.id and output.role = 'output' and output.reversed_by is null
    and (select reversed_by is null from activities where id = output.activity_id)
  offset 0)
