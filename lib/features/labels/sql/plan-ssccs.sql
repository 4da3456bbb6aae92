-- Counts on from the highest that was ever issued under these leading digits, so that no change of
-- prefix or first serial can lead back to a used one. The code is null once the serials run out.
with setting as (
  select extension_digit || prefix as lead, 16 - length(prefix) as width, first_serial
  from company_prefix
), start as materialized (
  select lead, width,
    greatest(first_serial, (
      select substr(max(sscc), length(lead) + 1, width)::bigint + 1
      from ssccs where sscc between rpad(lead, 18, '0') and rpad(lead, 18, '9'))) as serial
  from setting
), numbered as (
  select chosen.lot_id, start.lead, start.width,
    (start.serial + row_number() over (order by chosen.position) - 1)::text as serial
  from :chosen chosen
  cross join start
  where (select number from lots where id = chosen.lot_id) is null
)
select lot_id,
  case when length(serial) <= width
    then fn.with_sscc_check_digit(lead || lpad(serial, width, '0')) end as sscc
from numbered
