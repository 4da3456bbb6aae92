-- An entry stays live while a live row names it, or a lot that it made is live.
select array(
  select distinct wanted.seq
  from unnest(:entries::bigint[]) wanted(seq)
  where case
    when wanted.seq is null then false
    when exists (select from fn.entries_in_use used where used.seq = wanted.seq offset 0) then false
    else not exists (
      select from lots
      where command_seq = wanted.seq
        and not exists (select from archive_lots where lot_id = lots.id offset 0)
      offset 0)
  end)::text[] as entries
