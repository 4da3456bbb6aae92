-- The lots whose containers this import may change, and those containers.
with packing as (
  select parent_id, child_id from epcis_packings where command_seq = :command.seq
  union
  select parent_id, child_id from epcis_packings where event_key = any(:withdrawn.key)
)
select parent_id, child_id from packing where child_id is not null
union
select inside.* from packing
cross join lateral (
  select parent_id, child_id from epcis_packings
  where parent_id = packing.parent_id and is_packed offset 0) inside
where packing.child_id is null
