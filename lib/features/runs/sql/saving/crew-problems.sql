select problem as code, slot, kind, coalesce(name, given) as name, given as path, expected
from :crew crew
where problem is not null
