-- Counters stay below 2^53, so a float holds them exactly and they arrive as JSON numbers.
select code, start_value::float8 as start, (fn.next_tick(id) + shift)::float8 as next
from numbering_counters
order by fold(code)
