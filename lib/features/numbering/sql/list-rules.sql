select
  rule.code, parts, counter.code as counter, time_zone as "timeZone", max_length as "maxLength",
  version, fn.example_name(parts, time_zone, counter.code, null, :fields) as example
from numbering_rules rule
join numbering_counters counter on counter.id = rule.counter_id
order by fold(rule.code)
