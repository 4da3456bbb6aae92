-- Planned anew for each call, so the filters that are not given cost nothing.
select seen.*, page.sort_key
from (
  select id, fold(name) as sort_key
  from lots
  where (:name::text is null or fold(name) = fold(:name))
    and (:number::text is null or fold(number) = fold(:number))
    and (:pattern::text is null or fold(name) like fold(:pattern) or fold(number) like fold(:pattern))
    and (:material::text is null
      or material = (select code from materials where fold(code) = fold(:material)))
    and (:parent::text is null
      or parent_id = (select id from lots parent where fold(parent.name) = fold(:parent)))
    and (:status::text is null or :status = case
      when open_holds > 0 and status <> 'terminated' then 'hold' else status end)
    and (:location::text is null or location in (
      select inside.id
      from equipment place
      join equipment inside on starts_with(inside.path || '/', place.path || '/')
      where place.id = fn.find_equipment(:location)))
    and (:material_class::text is null or material in (
      select code from materials where fn.in_class('material', code, :material_class)))
    and (:location_class::text is null or location in (
      select place.id from equipment place where fn.in_class('equipment', place.id, :location_class)))
    and (:from::timestamptz is null or created_at >= :from)
    and (:to::timestamptz is null or created_at < :to)
    and (:operation::text is null or exists (
      select from links link
      join runs run on run.id = link.activity_id
      where link.lot_id = lots.id and link.role = 'output' and link.reversed_by is null
        and fold(run.operation) = fold(:operation)))
    and (coalesce(:person::text, :person_class::text) is null
      or (select actor_id from commands where seq = lots.command_seq) in (
        select account.id from accounts account
        where (:person::text is null or fold(:person) in (fold(account.login), fold(account.name)))
          and (:person_class::text is null or fn.in_class('person', account.id::text, :person_class))))
    and (:conditions::jsonb is null
      or id = any(array(select record::uuid from fn.records_where('lot', :conditions) record)))
    and (not :in_stock or (status in ('active', 'complete') and (quantity > 0 or is_container)))
    and (:lacks::text[] is null or id not in (select fn.hidden_lots(:lacks)))
    and (:after::text is null or fold(name) > :after)
  order by fold(name)
  limit :limit
) page
join fn.lot_views seen on seen.id = page.id
order by page.sort_key
