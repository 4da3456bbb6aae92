select 'material.unknown' as code, sent.code as material
from :materials sent
where not exists (select from materials where fold(code) = fold(sent.code))
union all
select 'tag.unknown-holder', null
from :holders sent
where not exists (select from accounts where id = sent.id)
  and not exists (select from devices where id = sent.id)
