-- Each message with each lot of the run that it applies to.
with named as (
  select lot_id, false as is_input from :worked lot
  union
  select lot_id, false from unnest(:arrived.lot_id, :outputs.kind) as output(lot_id, kind)
  where kind <> 'scrap'
  union
  select lot_id, true from :found lot
), family as (
  select lot_id as named_id, lot_id as id from named
  union
  select container_id, lot_id from fn.contents_of(:worked.lot_id || :found.lot_id)
), active as (
  select * from work_messages where is_active
), by_lot as (
  select active.code, used.named_id
  from (select distinct named_id, material from family join lots using (id)) used
  join active on active.material = used.material
  union
  select active.code, family.named_id from family join active on active.lot_id = family.id
  union
  select active.code, above.lot_id
  from fn.ancestry(:worked.lot_id || :found.lot_id) above
  join active on active.lot_id = above.holder_id
), by_step as (
  select active.code, passing.lot_id, passing.is_worked
  from :passing passing
  join active on (active.workflow, active.step) = (passing.workflow, passing.step)
), by_run as (
  select code from active where order_code = :run_order.code
  union
  select code from by_step where not is_worked
), met(code, lot_id, is_input) as (
  select by_lot.code, named.lot_id, named.is_input
  from by_lot
  join named on named.lot_id = by_lot.named_id
  union
  select code, lot_id, false from by_step where is_worked
  union
  select active.code, own.lot_id, false
  from fn.orders_of(:worked.lot_id) own
  join active on active.order_code = own.order_code
  union
  -- A message on the run as a whole is about what comes out of it, if anything does.
  select by_run.code, named.lot_id, named.is_input
  from by_run, named
  where not named.is_input or not exists (select from named where not is_input)
)
select * from met
where not exists (
  select from message_matches earlier
  where (earlier.run_id, earlier.message, earlier.lot_id) = (:run_id, met.code, met.lot_id))
