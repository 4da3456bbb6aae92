select
  :id as id, :name as name, :material as material, :quantity as quantity, :unit as unit,
  :location as location, :expires as expires, :number as number, :supplier as supplier,
  :second_quantity as second_quantity, :second_unit as second_unit,
  'complete' as status, false as is_repeated,
  :joins_history and exists (
    select from lots
    where fold(name) = fold(:name) and origin = 'imported' and quantity is null) as rework
