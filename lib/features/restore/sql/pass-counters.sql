select count(fn.raise_counter(counter.id, seen.tick + :gap)::text)::integer as counters
from :seen seen
join numbering_counters counter on counter.id = seen.id
