-- Work that a tablet recorded before the record was hidden is not new, however late it arrives.
select
  hidden.kind,
  (select name from fn.hideable_records where kind = hidden.kind and key = hidden.key) as name
from :mentions mention
join hidden_records hidden
  on hidden.kind = mention.kind and hidden.key = fn.record_key(mention.kind, mention.name)
where exists (select from hidden_records where hidden_at is not null)
  and hidden.hidden_at <= :command.time
  and jsonb_path_exists(
    (:before)::jsonb - 'name' - 'code', '$.** ? (@ == $key)', jsonb_build_object('key', hidden.key)
  ) is not true
