-- A row for each version. One is in effect until the next is saved, or the operation is hidden.
select
  operation.code as id,
  md5('operation/' || operation.version || '/' || operation.code)::uuid::text as iid,
  operation.name as description, operation.version, hidden.hidden_at is not null as disabled,
  case when operation.is_current and hidden.hidden_at is null then 'active' else 'deprecated' end
    as "versionState",
  saved.recorded_at as "_createdOn",
  (select recorded_at from commands where seq = coalesce(next.command_seq,
    case when hidden.command_seq > operation.command_seq then hidden.command_seq end))
    as "_modifiedOn",
  saved.recorded_at as "effectiveStart",
  coalesce((select recorded_at from commands where seq = next.command_seq), hidden.hidden_at)
    as "effectiveEnd",
  operation.is_current, operation.version || '/' || operation.code as revision,
  next.version || '/' || next.code as next_revision,
  (select jsonb_strip_nulls(record - 'version') from fn.operation_views whole
    where (whole.code, whole.version) = (operation.code, operation.version)) as stored
from operations operation
left join commands saved on saved.seq = operation.command_seq
left join operations next on (next.code, next.version) = (operation.code, operation.version + 1)
left join hidden_records hidden on hidden.kind = 'operation' and hidden.key = operation.code
