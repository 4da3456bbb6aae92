select code, name, unit, shelf_life_days::text, version::text
from materials
where (:only::text[] is null or fold(code) = any(:only::text[]))
order by fold(code)
