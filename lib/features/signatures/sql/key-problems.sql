select code, :signer.key_state as state, :signer.name as name, :signer.login as login
from (values
  ('signature.not-genuine', :signer.id is null),
  ('signature.key-ended', :signer.key_state <> 'good')
) as problem(code, applies)
where applies
