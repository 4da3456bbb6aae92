select
  recall.number, recall.reason,
  case when recall.is_mock then 'mock' when recall.closed_seq is null then 'open' else 'closed' end
    as state,
  jsonb_build_object(
    'lots', recall.names, 'total', recall.root_count, 'supplier', recall.supplier,
    'material', recall.material, 'equipment', (select path from equipment where id = recall.equipment),
    'from', fn.iso_time(lower(recall.period)), 'to', fn.iso_time(upper(recall.period))) as subject,
  recall.started_at as "startedAt", recall.opened_at as "openedAt", recall.opened_by as "openedBy",
  closing.occurred_at as "closedAt", closing.actor_name as "closedBy",
  closing.input ->> 'reason' as "closingReason", recall.summary
from recalls recall
left join commands closing on closing.seq = recall.closed_seq
where :last::integer is null or recall.number <= :last
order by recall.number desc
limit :limit
