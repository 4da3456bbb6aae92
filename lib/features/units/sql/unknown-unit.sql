select :unit as unit where not exists (select from units where code = :unit)
