select
  (select path from equipment where id = fn.find_equipment(:equipment)) as equipment,
  fn.lots_in_scope(
    :supplier, :material, fn.find_equipment(:equipment), tstzrange(:from, :to, '[]')) as root_ids
