-- The latest things that the tablet can have heard of. A later seq can commit first, so the
-- tablet's own latest command is named too.
select
  (select epoch from plant_identity), now() as "issuedAt",
  jsonb_build_object(
    'commands', array(
      (select jsonb_build_object('seq', seq, 'at', recorded_at) from commands
        order by seq desc limit 1)
      union
      (select jsonb_build_object('seq', seq, 'at', recorded_at) from commands
        where device_id = :device order by stamp desc, seq desc limit 1)),
    'item', (
      select id from review_items where device_id = :device order by stamp desc, position desc limit 1)
  ) as marks,
  (select coalesce(jsonb_object_agg(id, fn.next_tick(id)), '{}')
    from (select id from numbering_counters order by id limit :counters) counter) as counters
