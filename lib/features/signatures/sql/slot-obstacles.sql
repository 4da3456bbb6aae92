select obstacle.code, :target.signed_by as who, :target.role as role
from (values
  ('signature.unknown-request', :target.state is null),
  ('signature.already-signed', :target.signed_by is not null),
  ('signature.lapsed', :target.state = 'lapsed'),
  ('signature.wrong-role', not exists (
    select from fn.actors
    where id = :signer_id and kind = 'person' and :target.role = any(roles))),
  ('signature.content-changed', :target.fingerprint <> :fingerprint)
) as obstacle(code, applies)
where obstacle.applies
