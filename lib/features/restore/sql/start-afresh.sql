select
  (select true from fn.reset_stamps()) as is_restamped,
  (select count(fn.raise_counter(id, fn.next_tick(id) + :gap)::text) from numbering_counters)::integer
    as counters
