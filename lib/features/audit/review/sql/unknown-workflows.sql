select wanted.code as name
from :workflows wanted
where not exists (select from workflows where is_current and fold(code) = fold(wanted.code))
