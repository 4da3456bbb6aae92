select * from fn.start_tree(
  :started.lot_id, :name, fn.id_prefix(:command.id, 'started'),
  jsonb_strip_nulls(jsonb_build_object('material', :started.material)),
  :levels.count, :levels.pattern, :levels.first, :levels.rule, :levels.has_ids,
  :given_names.name, :given_ids.id)
