select problem.code, :kind as kind, old.name
from (select) one
left join attachments old on old.id = :replaces and old.kind = :kind and old.record = :owner.key
cross join lateral (values
  ('attachment.no-record', :owner.key is null),
  ('attachment.unknown', :replaces is not null and old.id is null),
  ('attachment.replaced', exists (select from attachments where replaces = old.id))
) as problem(code, applies)
where problem.applies
