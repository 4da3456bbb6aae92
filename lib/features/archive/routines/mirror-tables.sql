-- Columns reach an archive table by inheritance, but indexes and triggers do not. This runs when
-- one is made, and again with each new version of Lotline.
do $$
declare
  pair record;
  wanted record;
begin
  for pair in
    select live.oid as live, kept.oid as kept, kept.relname as name
    from pg_inherits
    join pg_class live on live.oid = inhparent
    join pg_class kept on kept.oid = inhrelid and kept.relname = 'archived_' || live.relname
    where pg_table_is_visible(kept.oid)
  loop
    for wanted in
      select 'archived_' || relname as name, indisunique, pg_get_indexdef(indexrelid) as definition
      from pg_index join pg_class on pg_class.oid = indexrelid
      where indrelid = pair.live and to_regclass(quote_ident('archived_' || relname)) is null
    loop
      execute format(
        'create %s index %I on %I %s', case when wanted.indisunique then 'unique' end,
        wanted.name, pair.name, substring(wanted.definition from 'USING .*'));
    end loop;

    -- Commands go through the live table and meet its guard. Only a restore resets stamps here.
    execute format(
      'create or replace trigger keeps_history before update of %s or delete or truncate on %I '
      'for each statement execute function refuse_history_change()',
      (
        select string_agg(quote_ident(attname), ', ')
        from pg_attribute
        where attrelid = pair.kept and attnum > 0 and not attisdropped and attname <> 'stamp'
      ),
      pair.name);
  end loop;
end
$$;
