select 'record.running' as code, :target.name as name, null as other
where :hides and exists (
  select from runs
  where status = 'open'
    and :target.key = case :kind when 'equipment' then equipment when 'operation' then operation end)
union
select 'record.needed', :target.name, other.name
from fn.record_needs need
join fn.hideable_records other using (kind, key)
left join hidden_records hidden using (kind, key)
where :hides and need.needed_kind = :kind and need.needed_key = :target.key
  and hidden.hidden_at is null
union
select 'record.needs-hidden', :target.name, other.name
from fn.record_needs need
join fn.hideable_records other on (other.kind, other.key) = (need.needed_kind, need.needed_key)
join hidden_records hidden on (hidden.kind, hidden.key) = (other.kind, other.key)
where not :hides and need.kind = :kind and need.key = :target.key and hidden.hidden_at is not null
order by other
