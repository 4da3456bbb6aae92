with raised as (
  update company_prefix
  set first_serial = greatest(first_serial, (:ssccs::jsonb ->> (extension_digit || prefix))::bigint)
)
select fn.raise_counter(id, (:counters::jsonb -> fold(code) ->> 'tick')::bigint)
from numbering_counters
where :counters::jsonb ? fold(code)
