-- The trigger fires once per statement, and never for an insert, so bulk writes pay nothing.
create or replace function fn.guard_history(guarded regclass, mutable text[]) returns void
language plpgsql as $$
begin
  execute format(
    'create or replace trigger keeps_history before update of %s or delete or truncate on %s '
    'for each statement execute function refuse_history_change()',
    (
      select string_agg(quote_ident(attname), ', ')
      from pg_attribute
      where attrelid = guarded and attnum > 0 and not attisdropped and attname <> all(mutable)
    ),
    guarded);
end
$$;
