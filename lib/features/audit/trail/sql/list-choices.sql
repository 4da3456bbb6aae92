select
  (select coalesce(jsonb_agg(jsonb_build_object('value', id, 'label', name) order by name), '[]')
    from accounts) as users,
  (select coalesce(jsonb_agg(jsonb_build_object('value', id, 'label', path) order by path), '[]')
    from equipment) as equipment
