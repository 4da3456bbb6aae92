select count(*)::integer as known
from unnest(:ids::uuid[]) sent (id)
where exists (select from commands where id = sent.id)
  or exists (select from review_items where id = sent.id)
