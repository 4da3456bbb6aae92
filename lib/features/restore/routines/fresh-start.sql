-- A copy from another cluster can hold transaction numbers that this one has yet to reach, and no
-- pull would send those rows.
create or replace function fn.reset_stamps() returns void language plpgsql as $$
declare
  stamped regclass;
begin
  for stamped in
    select attrelid from pg_attribute join pg_class on pg_class.oid = attrelid
    where attname = 'stamp' and atttypid = 'xid8'::regtype and relkind = 'r'
      and pg_table_is_visible(attrelid)
  loop
    execute format(
      'update %s set stamp = pg_current_xact_id()
       where stamp > greatest(pg_current_xact_id(), pg_snapshot_xmax(pg_current_snapshot()))',
      stamped);
  end loop;
end
$$;

create or replace function fn.raise_counter(counter_id integer, next_tick bigint) returns void
language plpgsql as $$
begin
  if fn.next_tick(counter_id) < next_tick then
    perform fn.draw_ticks(counter_id, 1, next_tick - 1);
  end if;
end
$$;

create or replace function fn.relink_item(item_id uuid) returns void language plpgsql as $$
declare
  new_state text := fn.triage_item(item_id);
begin
  update review_items set state = new_state where id = item_id;
end
$$;
