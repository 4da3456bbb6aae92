select
  jsonb_build_object('kind', kind, 'hidden', hidden.hidden_at is not null) as record,
  target.version, target.command_seq
from fn.hideable_records target
left join hidden_records hidden using (kind, key)
where kind = :kind and key = :target.key
