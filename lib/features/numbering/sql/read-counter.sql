select
  jsonb_build_object('start', start_value, 'next', fn.next_tick(id) + shift) as record,
  null as version, command_seq
from numbering_counters
where fold(code) = fold(:counter)
