select sent.name, case :kind
  when 'material' then (select code from materials where fold(code) = fold(sent.name))
  when 'equipment' then fn.find_equipment(sent.name)
  else coalesce(
    (select id::text from accounts where kind = 'person' and fold(login) = fold(sent.name)),
    (select id::text from accounts
     where id = substring(lower(sent.name) from '^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$')::uuid))
  end as member
from :members sent
