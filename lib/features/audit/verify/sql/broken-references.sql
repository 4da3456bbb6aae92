-- The bulk tables have no foreign keys. Commands check these once per set, and this does again.
select command_seq as seq, part, 'lot' as missing
from (
  select 'movements' as part, command_seq, lot_id from movements
  union all select 'links', command_seq, lot_id from links
  union all select 'links', command_seq, into_lot_id from links where into_lot_id is not null
  union all select 'lots', command_seq, parent_id from lots where parent_id is not null
  union all select 'lot_changes', command_seq, lot_id from lot_changes
  union all select 'shipments', command_seq, lot_id from shipments
  union all select 'held_lots', command_seq, lot_id from held_lots
  union all select 'imported_pairs', command_seq, input_id from imported_pairs
  union all select 'imported_pairs', command_seq, output_id from imported_pairs
) reference
where not exists (select from lots where id = reference.lot_id)
union all
select command_seq, part, 'run'
from (
  select 'links' as part, command_seq, activity_id from links
  union all select 'movements', command_seq, activity_id from movements where activity_id is not null
  union all select 'runs', ended_seq, id from runs
) reference
where not exists (select from activities where id = reference.activity_id)
union all
select command_seq, 'lots', 'material' from lots
where material is not null and not exists (select from materials where code = material)
union all
select command_seq, 'lots', 'location' from lots
where location is not null and not exists (select from equipment where id = location)
