-- A row for each run, followed by one for each of its links, so that no run is ever held whole.
-- A run that worked for several orders stands under the first alone: an ERP must not book it twice.
with chosen as materialized (
  select
    run.id, run.status, run.operation, run.equipment, activity.name, activity.command_seq,
    activity.began_at, activity.ended_at,
    array(
      select distinct order_code from order_work
      where run_id = run.id and reversed_by is null order by 1) as orders
  from runs run
  join activities activity using (id)
  where run.status <> 'cancelled' and activity.reversed_by is null
    and (:lot_ids::uuid[] is null or run.id in (
      select activity_id from links
      where lot_id in (select unnest(:lot_ids::uuid[])) and reversed_by is null))
)
select run, link from (
  select orders[1] as order_code, command_seq, id, null as role, null as lot, null::jsonb as link,
    jsonb_build_object(
      'id', id, 'name', name, 'operation', operation, 'isOpen', status = 'open', 'orders', orders,
      'orderState', (select state from orders where code = chosen.orders[1]),
      'beganAt', fn.iso_time(began_at), 'endedAt', fn.iso_time(ended_at),
      'equipment', array(
        select equipment where equipment is not null
        union
        select member ->> 'member' from jsonb_array_elements((fn.last_save(id)).crew) member
        where member ->> 'kind' = 'equipment'
        order by 1),
      'people', array(
        select account.login from commands command
        join accounts account on account.id = command.actor_id and account.kind = 'person'
        where command.seq in (chosen.command_seq, (select ended_seq from runs where id = chosen.id))
        union
        select member ->> 'member' from jsonb_array_elements((fn.last_save(id)).crew) member
        where member ->> 'kind' = 'person'
        order by 1)) as run
  from chosen
  union all
  select orders[1], chosen.command_seq, chosen.id, link.role, fold(lot.name),
    jsonb_build_object(
      'role', link.role, 'kind', link.kind, 'lot', lot.name, 'material', lot.material,
      'quantity', trim_scale(link.quantity)::text, 'unit', link.unit),
    null
  from chosen
  join links link on link.activity_id = chosen.id and link.reversed_by is null
    -- A lot that was only worked on has a link each way, and is listed once.
    and (link.role = 'output' or link.kind is distinct from 'worked')
  join lots lot on lot.id = link.lot_id
) listed
order by order_code, command_seq, id, role nulls first, lot
