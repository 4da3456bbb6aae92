select
  case when :current.record is null then 'device.unknown' else 'device.revoked' end as code,
  :current.record ->> 'name' as name
where coalesce((:current.record ->> 'revoked')::boolean, true)
