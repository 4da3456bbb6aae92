select
  to_jsonb(lot) as lot, batch.ids::text as lot_ids, fn.activities_making(batch.ids)::text as activity_ids,
  (
    -- A container is certified once all that is in it is.
    select coalesce(bool_and(exists (
      select from certifications
      where lot_id = member.lot_id and fn.certification_stands(lot_id, command_seq))), false)
    from fn.families_of(array[lot.id]) member
    where not (select is_container from lots where id = member.lot_id)) as "isCertified"
from fn.lot_views lot
cross join lateral fn.batch_lots(array[lot.id]) batch(ids)
where lot.id = :lot_id
