select
  :started.problem as code, :name as name, :material as material, :unit as unit,
  :started.unit as expected
