select
  fn.item_view(item) as item,
  item.resolved_at as "resolvedAt",
  -- A decision that was repeated after a restore keeps its first maker's name.
  coalesce(item.decided_by, decision.input ->> 'by', decision.actor_name) as "decidedBy",
  (select request from fn.request_views where id = (decision.context ->> 'approval')::uuid) as request,
  coalesce(item.decision_reason, decision.input ->> 'reason') as "decisionReason",
  coalesce(applied.context ? 'deviation', false) as "isDeviation",
  coalesce(applied.waived, '[]') as waived,
  (select fn.describe_work(type, input) from commands where id = item.replaced_by) as replacement
from (
  select id from review_items
  where resolved_at is not null and (:after::uuid is null
    or (resolved_at, id) < (select resolved_at, id from review_items where id = :after))
  order by resolved_at desc, id desc
  limit :limit
) page
join review_items item using (id)
left join commands applied on applied.id = coalesce(item.replaced_by, item.id)
left join commands decision
  on decision.seq = coalesce(item.decision_seq, (applied.context ->> 'reviewSeq')::bigint)
order by item.resolved_at desc, item.id desc
