select distinct wanted.code
from unnest(:codes::text[]) wanted(code)
left join materials material on fold(material.code) = fold(wanted.code)
where material.unit is null
