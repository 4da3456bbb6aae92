-- One statement, so that the page and the totals are of one moment. It is planned anew for each
-- call, so what is not asked for costs nothing. For a past time the quantity is summed from the
-- ledger, and place and status are as the first later change found them.
with place as (
  select inside.id, inside.path from equipment inside
  where (:location::text is null or exists (
      select from equipment around
      where around.id = fn.find_equipment(:location)
        and starts_with(inside.path || '/', around.path || '/')))
    and (:location_class::text is null or exists (
      select from equipment around
      where starts_with(inside.path || '/', around.path || '/')
        and fn.in_class('equipment', around.id, :location_class)))
), stock as materialized (
  select state.*, place.path
  from (
    select
      lot.id, lot.name, lot.material, lot.unit, lot.expires, lot.created_at,
      case when :at::timestamptz is null then lot.quantity else coalesce(ledger.quantity, 0) end
        as quantity,
      case when later.lot_id is null then lot.location else later.old_location end as location,
      coalesce(later.old_status, lot.status) = 'scrapped' as is_scrap,
      case when coalesce(later.old_status, lot.status) <> 'terminated'
        and case when :at::timestamptz is null then lot.open_holds > 0 else held.lot_id is not null end
        then 'hold' else coalesce(later.old_status, lot.status) end as status
    from lots lot
    left join (
      select lot_id, sum(quantity) as quantity from movements
      where occurred_at <= :at::timestamptz
      group by lot_id
    ) ledger on ledger.lot_id = lot.id
    left join (
      select distinct on (lot_id) lot_id, old_location, old_status
      from lot_changes change
      join commands command on command.seq = change.command_seq
      where command.occurred_at > :at::timestamptz
      order by lot_id, change.command_seq
    ) later on later.lot_id = lot.id
    left join (
      select distinct lot_id
      from held_lots held
      join commands placed on placed.seq = held.command_seq
      left join commands lifted on lifted.seq = held.released_seq
      where placed.occurred_at <= :at::timestamptz
        and (lifted.seq is null or lifted.occurred_at > :at::timestamptz)
    ) held on held.lot_id = lot.id
    where not lot.is_container and lot.quantity is not null
      and (:lacks::text[] is null or lot.id not in (select fn.hidden_lots(:lacks)))
      and (:at::timestamptz is null or lot.created_at <= :at::timestamptz or ledger.quantity <> 0)
      and (:from::timestamptz is null or lot.created_at >= :from::timestamptz)
      and (:to::timestamptz is null or lot.created_at < :to::timestamptz)
      and (:material::text is null
        or lot.material = (select code from materials where fold(code) = fold(:material)))
      and (:material_class::text is null or lot.material in (
        select code from materials where fn.in_class('material', code, :material_class)))
      and ((:person::text is null and :person_class::text is null) or lot.command_seq in (
        select seq from commands where actor_id = any(array(
          select id from accounts
          where (:person::text is null or fold(login) = fold(:person) or id::text = :person)
            and (:person_class::text is null or fn.in_class('person', id::text, :person_class))))))
  ) state
  left join place on place.id = state.location
  where (:include_empty or state.quantity <> 0)
    and (:status::text is null or state.status = :status)
    and (place.id is not null or (:location::text is null and :location_class::text is null))
)
select
  array(
    select jsonb_build_object(
      'key', fold(name), 'name', name, 'material', material, 'location', path, 'status', status,
      'quantity', trim_scale(quantity)::text, 'unit', unit, 'expires', expires)
    from (
      select * from stock where :after::text is null or fold(name) > :after
      order by fold(name) limit :limit) page
    order by fold(name)) as lots,
  coalesce(jsonb_agg(total order by sort) filter (where level = 1), '[]') as "byMaterial",
  coalesce(jsonb_agg(total order by sort) filter (where level = 0), '[]') as "byLocation"
from (
  select
    grouping(path) as level,
    array[path, (select fold(name) from materials where code = material), material, unit] as sort,
    jsonb_build_object(
      'material', material, 'unit', unit, 'location', path, 'lots', count(*),
      'quantity', trim_scale(coalesce(sum(quantity) filter (where not is_scrap), 0))::text,
      'held', trim_scale(coalesce(
        sum(quantity) filter (where status = 'hold' and not is_scrap), 0))::text,
      'scrap', trim_scale(coalesce(sum(quantity) filter (where is_scrap), 0))::text) as total
  from stock
  group by grouping sets ((material, unit), (material, unit, path))
) totals
