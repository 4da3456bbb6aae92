select
  (select coalesce(max(number), 0) + 1 from recalls) as number, summary,
  summary ->> 'lots' as lots, summary ->> 'customers' as customers, summary ->> 'share' as share,
  round(extract(epoch from :command.time - coalesce(:started_at, :command.time))) as seconds
from fn.recall_summary(:reached.lot_id) summary
