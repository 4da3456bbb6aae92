select
  number, noticed_at as "noticedAt", cause, witness, reason, last_entry_at as "lastEntryAt",
  signed_off_at as "signedOffAt", signed_off_by as "signedOffBy", sign_off_reason as "signOffReason"
from restores
order by number desc
