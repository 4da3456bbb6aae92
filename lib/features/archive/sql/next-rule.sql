-- The key includes the kind, so a rule that is changed to another kind starts afresh.
select key, kind, days, endings, materials
from archive_rules, concat(kind, ' ', name) key
where key > :rule or key = :rule and :after::text is not null
order by key
limit 1
