select seen.request, shown.content, fn.content_fingerprint(shown.content) as fingerprint
from fn.request_views seen
cross join lateral (
  select fn.subject_content(seen.subject_kind, seen.subject_id) as content offset 0) shown
where seen.id = :id
