-- Tablets learn of a child made in bulk through its parent, which says nothing of a hold on the
-- child alone. So from now on that child is sent by itself.
update lots lot set stamp = pg_current_xact_id()
where lot.id = any(array(
  select covered.lot_id
  from :covered covered
  cross join lateral (
    select parent_id from lots where id = covered.lot_id and stamp is null offset 0) child
  where (select open_holds from lots where id = child.parent_id) = 0))
