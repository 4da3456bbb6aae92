-- What the run consumed went into the lots that it worked on, and what it made came from them.
-- Only when material flows does each lot inside a container need a link of its own.
with reached as (
  select lot_id from :worked named
  where not is_container or cardinality(:draws.lot_id) + cardinality(:arrived.lot_id) = 0
  union
  select lot.id
  from fn.contents_of(:worked.lot_id) inside
  join lots lot on lot.id = inside.lot_id
  where cardinality(:draws.lot_id) + cardinality(:arrived.lot_id) > 0
    and not lot.is_container and lot.quantity > 0
)
insert into links (activity_id, command_seq, lot_id, role, kind)
select :run_id, :command.seq, lot_id, role, 'worked'
from reached, unnest(array['output', 'input']) role
where role = 'output' or cardinality(:arrived.lot_id) > 0
