-- The alert's id derives from the signature's, so each is raised once, whichever server sees it.
select alert.id, item.refusal #>> '{rows,0,login}' as login
from review_items item
cross join fn.nth_id(fn.id_prefix(item.id, 'alert'), 1) alert(id)
where item.state in ('in-review', 'waiting') and item.refusal ->> 'code' = 'signature.key-ended'
  and item.refusal #>> '{rows,0,state}' = 'revoked'
  and not exists (select from commands where id = alert.id)
