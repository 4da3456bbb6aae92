-- A file cannot be signed, so it must not do what the plant wants signed when a table brings it.
select true as is_guarded
from signature_guards
where scenario is not null and not is_sign_off and (
  (action = 'links.import' and :summary.new_links + :summary.withdrawn_links > 0)
  or (action = 'shipments.import' and :new_shipments > 0))
limit 1
