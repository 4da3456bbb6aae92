-- A delivery comes from the supplier's lot. Where an earlier delivery stands for that lot, this one
-- came out of the same transformations instead, so that neither seems to be made of the other.
with delivery as (
  select distinct
    source_id, lot_id, (select origin = 'imported' from lots where id = source_id) as is_imported,
    overlay(overlay(left(encode(sha256(uuid_send(source_id) || uuid_send(lot_id)), 'hex'), 32)
      placing '8' from 13) placing '8' from 17)::uuid as activity_id
  from :deliveries delivery
),
joined as (
  select * from delivery
  where is_imported and (select true from activities where id = delivery.activity_id) is null
),
activity as (
  insert into activities (id, command_seq, kind, began_at, ended_at)
  select activity_id, :command.seq, 'import', created_at, created_at from joined
  cross join lateral (select created_at from lots where id = joined.lot_id offset 0) lot
)
insert into links (activity_id, lot_id, command_seq, role, kind, event_key)
select activity_id, source_id, :command.seq, 'input', null, null::uuid from joined
union all
select activity_id, lot_id, :command.seq, 'output', 'product', null from joined
union all
select distinct made.activity_id, delivery.lot_id, :command.seq, 'output', 'product', made.event_key
from delivery
cross join lateral (
  select activity_id, event_key from links
  where lot_id = delivery.source_id and role = 'output' and event_key is not null
    and reversed_by is null
  offset 0) made
where not is_imported and not exists (
  select from (select * from links where lot_id = delivery.lot_id and role = 'output' offset 0) own
  where own.event_key = made.event_key)
