select :station as station
where :station is not null and not exists (select from equipment where id = :station)
