-- The rows of a trace, as every answer, page and export shows them. It goes in front of another
-- statement, which runs only the parts that it reads. Lots are named through `traced_lot` alone.
--
-- The parts have no indexes, so a nested loop between two would take the square of the answer's
-- size, and stale statistics can suggest one. A full join is never a loop. `num_nulls` then drops
-- its extra rows; it and OFFSET 0 keep the planner from turning it back into a plain join.
--
-- A lot in `hidden` keeps its place and loses its facts. Each use first tests `:lacks`, so that the
-- planner drops it for a reader who lacks no tag. Nothing says yet what tags a lot will have that
-- exists only in work that awaits review, so those are hidden too.
with recursive hidden as (
  select id from fn.hidden_lots(:lacks) id
  union all
  select id from json_to_recordset(:unmade_lots::json) as lot(id uuid)
), whole_lot as not materialized (
  select
    seen.id, seen.name, seen.number, seen.supplier, seen.material,
    case when :as_of::bigint is null then seen.quantity else trim_scale(past.quantity)::text end
      as quantity,
    case when :as_of::bigint is null then seen.unit else past.unit end as unit,
    case when :as_of::bigint is null then seen."secondQuantity" end as "secondQuantity",
    seen."secondUnit",
    case when :as_of::bigint is null then seen.status else past.status end as status,
    case when :as_of::bigint is null then seen.location
      else (select path from equipment where id = past.location) end as location,
    case when :as_of::bigint is null then seen.parent
      else (select name from lots where id = past.parent_id) end as parent,
    case when :as_of::bigint is null then seen.expires else past.expires end as expires,
    seen.level, seen.origin, seen."isContainer", fn.iso_time(seen."createdAt") as "createdAt",
    case when :as_of::bigint is null then seen."locationId" else past.location end as "locationId",
    case when :as_of::bigint is null then seen."parentId" else past.parent_id end as "parentId",
    seen.id = any(:unconfirmed_ids::uuid[]) as unconfirmed,
    seen.id = any(:reversed_ids::uuid[]) as reversed
  from fn.lot_views seen
  left join lateral (
    select * from fn.lot_as_of(seen.id, :as_of::bigint) where :as_of::bigint is not null) past on true
  where seen.id = any(:ids::uuid[])
  union all
  select
    id, name, null, null, material, null, unit, null, null, 'active', null, null, null, null,
    'made', false, time, null, null, true, false
  from json_to_recordset(:unmade_lots::json)
    as lot(id uuid, name text, material text, unit text, time text)
), traced_lot as (
  select * from whole_lot where :lacks::text[] is null
  union all
  select
    id, name, number, supplier, material, quantity, unit, "secondQuantity", "secondUnit", status,
    location,
    case when "parentId" in (select id from hidden) then fn.restricted_name("parentId") else parent end,
    expires, level, origin, "isContainer", "createdAt", "locationId", "parentId", unconfirmed, reversed
  from whole_lot where :lacks::text[] is not null and id not in (select id from hidden)
  union all
  select
    id, fn.restricted_name(id), null, null, null, null, null, null, null, 'restricted', null, null,
    null, null, origin, "isContainer", "createdAt", null, "parentId", unconfirmed, reversed
  from whole_lot where :lacks::text[] is not null and (id in (select id from hidden)) is true
), whole_link as (
  select
    activity_id, lot_id, role, trim_scale(quantity)::text as quantity, unit, into_lot_id,
    command_seq, false as unconfirmed,
    not fn.link_counts(command_seq, reversed_by, :as_of::bigint, false) as reversed
  from fn.walked_links(:ids::uuid[], :direction, :as_of::bigint, :with_reversed)
  union all
  select activity_id, lot_id, role, quantity, unit, null, null, true, false
  from json_to_recordset(:unconfirmed_links::json)
    as link(activity_id uuid, lot_id uuid, role text, quantity text, unit text)
), traced_link as (
  select
    activity_id, lot_id, role,
    case when not (:lacks::text[] is not null and lot_id in (select id from hidden)) then quantity end
      as quantity,
    case when not (:lacks::text[] is not null and lot_id in (select id from hidden)) then unit end as unit,
    into_lot_id, command_seq, unconfirmed, reversed
  from whole_link
), any_activity as not materialized (
  -- The name of a step would say what it made.
  select
    activity.id, kind,
    case when :lacks::text[] is null or not exists (
      select from links where activity_id = activity.id and role = 'output'
        and (lot_id in (select id from hidden)) is true) then activity.name end as name,
    fn.iso_time(began_at) as "beganAt",
    fn.iso_time(ended_at) as "endedAt",
    coalesce(equipment.path, activity.equipment) as equipment, false as unconfirmed
  from activities activity
  left join equipment on equipment.id = activity.equipment
  union all
  select id, kind, case when :lacks::text[] is null then name end, time, time, null, true
  from json_to_recordset(:unconfirmed_activities::json)
    as activity(id uuid, kind text, name text, time text)
), traced_activity as (
  select * from any_activity where id = any(array(select distinct activity_id from traced_link))
), traced_shipment as (
  select
    lot.name as lot,
    case when lot.status = 'restricted' then 'restricted' else shipment.customer end as customer,
    case when lot.status <> 'restricted' then shipment.quantity end as quantity,
    case when lot.status <> 'restricted' then shipment.unit end as unit,
    case when lot.status <> 'restricted' then reference end as reference,
    time, shipment.unconfirmed, shipment.reversed
  from (
    select
      lot_id, customer, trim_scale(quantity)::text as quantity, unit, reference,
      fn.iso_time(shipped_at) as time, false as unconfirmed,
      not fn.link_counts(command_seq, reversed_by, :as_of::bigint, false) as reversed
    from shipments
    where lot_id = any(:ids::uuid[])
      and fn.link_counts(command_seq, reversed_by, :as_of::bigint, :with_reversed)
    union all
    select lot_id, customer, quantity, unit, null, time, true, false
    from json_to_recordset(:unconfirmed_shipments::json)
      as shipment(lot_id uuid, customer text, quantity text, unit text, time text)) shipment
  full join traced_lot lot on lot.id = shipment.lot_id
  where num_nulls(shipment.lot_id) = 0
  offset 0
), around(id, name, parent_id) as (
  -- The containers around the lots, at any height.
  select id, null::text, id from (select distinct "parentId" from traced_lot) parent(id)
  where id is not null
  union
  select outer_lot.* from around
  cross join lateral (
    select
      id,
      case when (:lacks::text[] is not null and id in (select id from hidden))
        then fn.restricted_name(id) else name end,
      case when :as_of::bigint is null then parent_id else fn.parent_as_of(id, :as_of::bigint) end
    from lots where id = around.parent_id offset 0) outer_lot
), placed as (
  select id, name, "parentId" as parent_id from traced_lot
  union
  select * from around where name is not null
), stay as (
  select id as lot_id, parent_id from placed where parent_id is not null
  union
  select lot_id, parent_id
  from lot_changes, unnest(array[old_parent_id, new_parent_id]) parent_id
  where lot_id = any(array(select id from placed)) and parent_id is not null
    and (:as_of::bigint is null or command_seq <= :as_of::bigint)
), traced_container as (
  select
    placed.name as lot,
    case when (:lacks::text[] is not null and stay.parent_id in (select id from hidden))
      then fn.restricted_name(stay.parent_id)
      else (select name from lots where id = stay.parent_id) end as container,
    stay.parent_id is not distinct from placed.parent_id as present
  from stay
  full join placed on placed.id = stay.lot_id
  where num_nulls(stay.lot_id) = 0
  offset 0
), named_link as (
  select
    activity_id as activity, lot.name as lot, role, link.quantity, link.unit, target.name as "into",
    link.unconfirmed, link.reversed, command_seq
  from traced_link link
  full join traced_lot lot on lot.id = link.lot_id
  full join traced_lot target on target.id = link.into_lot_id
  where num_nulls(link.lot_id) = 0
  offset 0
)
