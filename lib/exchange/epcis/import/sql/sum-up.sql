select
  (select count(*) from unnest(:judged.is_new) is_new where is_new) as new_events,
  cardinality(:withdrawn.key) as withdrawn_events,
  (select count(*) from unnest(:found.is_known) is_known where is_known) as known_lots,
  (select count(*) from :moves move where is_last) as moved_lots,
  (select count(*) from links where command_seq = :command.seq) as new_links,
  (select count(*) from links where reversed_by = :command.seq) as withdrawn_links,
  to_jsonb(array(select name from unnest(:found.name) name where name is not null limit :shown))
    as names
