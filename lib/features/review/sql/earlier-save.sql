-- An Update in review may hold uses that this save no longer lists.
select update_item.actor_name as who
from review_keys keys
join fn.open_items update_item on update_item.id = keys.item_id
where keys.key = :run_id::text and keys.relation = 'changes' and update_item.type = 'run.update'
  and update_item.position < all(
    select position from review_items where id = any(array[:command.id, :command.replaces]))
limit 1
