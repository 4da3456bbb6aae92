-- A lot needs a review if it, or a container of it, went through a listed workflow. The latest review
-- must be accepted, and nothing in its trail corrected since that was read.
select
  case when review.outcome = 'accepted' then 'audit.review-outdated' else 'audit.review-needed' end
    as code,
  lot.name
from audit_settings rule
join unnest(:lot_ids) wanted(id) on rule.every_lot or rule.workflows <> '{}'
join lots lot on lot.id = wanted.id
cross join lateral (
  with recursive outward(id) as (
    select lot.id
    union
    select parent_id from lots join outward using (id) where parent_id is not null
  )
  select array_agg(id) as ids from outward
) family
left join lateral (
  select * from audit_reviews where lot_id = lot.id order by command_seq desc limit 1
) review on true
where rule.only_row
  -- What was made together with its container is reviewed with it.
  and (lot.id = any(:named_ids) or not exists (
    select from lots container
    where container.id = lot.parent_id and (container.command_seq = lot.command_seq or exists (
      select from links own
      join links shared using (activity_id, role)
      where own.lot_id = lot.id and shared.lot_id = container.id and role = 'output'))))
  and (rule.every_lot or exists (
    select from progress_changes
    where lot_id = any(family.ids) and reversed_by is null and new_workflow = any(rule.workflows)))
  and (review.outcome is distinct from 'accepted' or exists (
    select from fn.lot_trail(lot.id) listed(seq)
    join commands entry using (seq)
    where seq > review.through_seq and fn.is_correction(entry)))
