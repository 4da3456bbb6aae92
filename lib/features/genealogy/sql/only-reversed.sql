select array(
  select unnest(:ids::uuid[])
  except
  select unnest(fn.walk(:root_ids::uuid[], :direction, :as_of::bigint)))::text as ids
