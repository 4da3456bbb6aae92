select distinct scenario from (:at_points) found where scenario is not null
