select count(*)::integer as count from review_items where state in ('in-review', 'waiting')
