-- Work that needs signatures of its own gets them on the decision's sheet. An approval that it has
-- already counts, unless the work is edited.
select needed ->> 'scenario' as record
from :items named
join review_items item on item.id = named.id
cross join lateral jsonb_array_elements(item.refusal -> 'rows') needed
where :outcome <> 'discard' and item.refusal ->> 'code' = 'signature.needed'
union
select unnest(request.scenarios)
from :items named
join signature_requests request on request.subject_id = named.id
where :outcome <> 'discard' and request.subject_kind = 'action'
  and (named.is_edited or request.outcome is distinct from 'approved')
