select
  jsonb_build_object(
    'parts', parts, 'counter', counter.code, 'start', start_value,
    'timeZone', time_zone, 'maxLength', max_length) as record,
  rule.version, rule.command_seq
from numbering_rules rule
join numbering_counters counter on counter.id = rule.counter_id
where fold(rule.code) = fold(:code)
