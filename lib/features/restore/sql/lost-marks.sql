-- A seq is given out again after a restore, but never at the same time.
select true as lost
where not exists (select from devices where id = :device)
  or (:item::uuid is not null and not exists (select from review_items where id = :item))
  or exists (
    select from unnest(:seqs::bigint[], :times::timestamptz[]) mark(seq, at)
    where (select recorded_at from commands where seq = mark.seq) is distinct from mark.at)
