select wanted.code as material
from :materials wanted
where not exists (select from materials where fold(materials.code) = fold(wanted.code))
