-- A request that has ended shows what was signed, which the record may no longer say.
select
  seen.request, shown.content, fn.content_fingerprint(shown.content) as fingerprint,
  (select opened_by_id = :reader from signature_requests where id = seen.id)
    or exists (
      select from fn.request_slots
      where request_id = seen.id and fn.signing_role(:reader, rule) is not null) as "isParty",
  (select offered.needs from fn.guardable_commands offered
    where offered.type = seen.request ->> 'type') as needs
from fn.request_views seen
cross join lateral (
  select coalesce(
    (select content from signatures where request_id = seen.id and seen.state <> 'pending' limit 1),
    fn.request_content(seen.id)) as content
  offset 0) shown
where seen.id = :id
