-- The tags in use that this reader does not hold, or null if there are none.
select array_agg(code order by code) as lacks
from tags
where (:reader::uuid = any(holders)) is not true
  and (materials <> '{}' or exists (select from lot_tags where tag = tags.code))
