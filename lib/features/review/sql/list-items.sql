-- A page of the open items that wait for no other, each with all that wait for it.
with page as materialized (
  select id, position from fn.open_items item
  where (:after::uuid is null or position > (select position from review_items where id = :after))
    and not exists (
      select from review_waits waits join fn.open_items needed on needed.id = waits.needed_id
      where waits.item_id = item.id)
  order by position
  limit :limit
)
select
  fn.item_view(item) as item,
  cardinality(behind.ids) as "dependantCount",
  array(
    select fn.item_view(dependant) from review_items dependant
    where dependant.id = any(array(
      select id from review_items where id = any(behind.ids) order by position limit :shown))
    order by dependant.position) as dependants
from page
join review_items item using (id)
cross join lateral (select array(select fn.dependants_of(array[page.id])) as ids offset 0) behind
order by page.position
