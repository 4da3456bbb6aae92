select
  case
    when sent.class is not null then 'class.unknown'
    when sent.field = 'person' then 'class.unknown-person'
    else sent.field || '.unknown'
  end as code,
  sent.class, sent.member as material, sent.member as path, sent.member as name
from fn.slot_choices(:slots, :people, :resources) sent
join fn.slot_choices(:resolved.slots, :resolved.people, :resolved.resources) stored
  on (stored.slot, stored.field) = (sent.slot, sent.field)
where coalesce(sent.member, sent.class) is not null and coalesce(stored.member, stored.class) is null
