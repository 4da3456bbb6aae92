select
  code, :target.signed_by as who, :target.state as state,
  coalesce(:target.rule ->> 'role', '') as role,
  case when :target.rule ? 'user' then 'user' when :target.rule ? 'right' then 'right' else 'role' end
    as kind,
  (select name from accounts where kind = 'person' and fold(login) = fold(:target.rule ->> 'user'))
    as name
from (select case
  when :target.state is null then 'signature.unknown-request'
  when :target.signed_by is not null then 'signature.already-signed'
  when :target.state = 'lapsed' then 'signature.lapsed'
  when :target.state <> 'pending' then 'signature.ended'
  else fn.slot_obstacle(:request_id, :slot, :signer_id)
end offset 0) obstacle(code)
where code is not null
