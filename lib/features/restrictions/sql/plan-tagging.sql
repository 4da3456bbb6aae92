-- Each lot that changes, with its own tags before and after.
select
  count(*)::integer as count,
  jsonb_agg(jsonb_build_object(
    'record', 'lot', 'key', lot.id,
    'old', jsonb_build_object('tags', own.tags),
    'new', jsonb_build_object('tags', case when :is_given
      then array(select unnest(own.tags || :known.code) order by 1)
      else array_remove(own.tags, :known.code) end))) as changes
from (select distinct lot_id as id from :found found) lot
cross join lateral (select array(select tag from lot_tags where lot_id = lot.id order by 1) as tags) own
where (:known.code = any(own.tags)) <> :is_given
