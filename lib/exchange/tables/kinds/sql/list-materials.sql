select code, name, unit, shelf_life_days::text, version::text
from materials
where (:only::text[] is null or fold(code) in (select fold(unnest(:only::text[]))))
order by fold(code)
