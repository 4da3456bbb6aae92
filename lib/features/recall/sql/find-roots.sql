select lot_id from :found named where not is_container
union
select lot_id from fn.contents_of(:found.lot_id) where not is_container
union
select unnest(fn.lots_in_scope(
  :supplier, :material, fn.find_equipment(:equipment), tstzrange(:period_from, :period_to, '[]')))
