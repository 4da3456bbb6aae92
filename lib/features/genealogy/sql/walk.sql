select fn.walk(:roots::uuid[], :direction, :as_of::bigint, :with_reversed)::text as lot_ids
