-- A long company prefix leaves few serials, so no more than a hundredth of them are skipped.
update company_prefix
set stamp = pg_current_xact_id(), first_serial = least(:gap, 10 ^ (14 - length(prefix)))::bigint + greatest(first_serial, (
  select max(substr(sscc, length(prefix) + 2, 16 - length(prefix))::bigint) + 1
  from ssccs where starts_with(sscc, extension_digit || prefix)))
