-- Each lot whose stock or state the command touched, what was done to it, and the state to restore.
-- Only what the command itself changed goes back.
select
  lot.id as lot_id, touched.quantity, touched.second_quantity,
  lot.command_seq = :reversed.seq as is_created,
  touched.was_produced, touched.was_shipped,
  touched.quantity > lot.quantity or touched.second_quantity > lot.second_quantity as is_short,
  was.regrouped, change.became_container,
  was.regrouped or was.moved or was.restated or was.redated or change.became_container as is_changed,
  lot.is_container,
  lot.parent_id as present_parent_id,
  case when was.regrouped then change.old_parent_id else lot.parent_id end as parent_id,
  case when was.moved then change.old_location else lot.location end as location,
  case when was.redated then change.old_expires else lot.expires end as expires,
  case
    when lot.command_seq = :reversed.seq then 'terminated'
    -- A lot that closed by running out is open again once it has stock.
    when earlier.status in ('shipped', 'scrapped') and lot.quantity > touched.quantity then coalesce(
      (select old_status from lot_changes
        where lot_id = lot.id and new_status = earlier.status and old_status in ('active', 'complete')
        order by command_seq + 0 desc limit 1),
      earlier.status)
    else earlier.status
  end as status
from (
  select
    lot_id, coalesce(sum(quantity), 0) as quantity, sum(second_quantity) as second_quantity,
    bool_or(kind = 'produce') as was_produced, bool_or(kind = 'ship') as was_shipped
  from (
    select lot_id, quantity, second_quantity, kind from movements where command_seq = :reversed.seq
    union all
    select lot_id, null, null, null from lot_changes where command_seq = :reversed.seq
    union all
    select id, null, null, null from lots where command_seq = :reversed.seq and is_container
  ) written
  group by lot_id
  order by lot_id
) touched
join lots lot on lot.id = touched.lot_id
-- "+ 0" keeps the probe on the lot's index: one command can have a million rows.
left join lateral (
  select * from lot_changes where lot_id = lot.id and command_seq + 0 = :reversed.seq limit 1
) change on true
cross join lateral (
  select
    change.old_parent_id is distinct from change.new_parent_id as regrouped,
    change.old_location is distinct from change.new_location as moved,
    change.old_status is distinct from change.new_status as restated,
    change.old_expires is distinct from change.new_expires as redated
) was
cross join lateral (
  select case when was.restated then change.old_status else lot.status end as status) earlier
