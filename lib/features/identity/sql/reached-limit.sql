select login, jsonb_build_object('failures', failures) as facts
from accounts, security_settings
where id = :account_id and active and locked_at is null and failures >= failures_to_lock
