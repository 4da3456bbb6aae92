select path, id, level, capacity::text, version::text
from equipment
where (:only::text[] is null or fold(path) = any(:only::text[]))
order by string_to_array(fold(path), '/')
