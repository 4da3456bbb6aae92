select code
from (values
  ('signature.unknown-request', :request.state is null),
  ('signature.not-repeatable', :request.subject_kind <> 'run' or :request.replaced_seq is not null
    or :request.state not in ('rejected', 'aborted', 'expired'))
) as problem(code, applies)
where applies
