select
  revision.version, revision.is_current as "isCurrent", revision.record,
  command.actor_name as who, command.recorded_at as "when",
  case when origin.code is not null then jsonb_build_object(
    'code', origin.origin_code, 'version', origin.origin_version) end as "copiedFrom"
from fn.revisions revision
join commands command on command.seq = revision.command_seq
left join revision_origins origin
  on (origin.kind, origin.code, origin.version) = (revision.kind, revision.code, revision.version)
where revision.kind = :kind and fold(revision.code) = fold(:code)
  and (:before::integer is null or revision.version < :before::integer)
order by revision.version desc
limit :limit
