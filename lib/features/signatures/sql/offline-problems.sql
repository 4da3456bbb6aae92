select code
from (values
  ('signature.online-only',
    not ((:target.rules -> 'allowsOffline')::boolean and (select offline_signing from security_settings))),
  ('signature.other-record',
    :claimed_subject <> jsonb_build_object(
      'kind', :target.subject_kind, 'id', :target.subject_id, 'version', :target.subject_version)
    or :claimed_meaning <> :target.rule ->> 'meaning'),
  ('signature.other-content', not fn.shows_record(:evidence -> 'shown', :target.content))
) as problem(code, applies)
where applies
