select rule.code as key, rule.stamp, true as kept, jsonb_build_object(
  'code', rule.code, 'parts', parts, 'counter', counter.code, 'timeZone', time_zone,
  'maxLength', max_length, 'version', version) as value
from numbering_rules rule
join numbering_counters counter on counter.id = rule.counter_id
