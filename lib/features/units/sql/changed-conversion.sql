-- Records keep the unit as it was entered, so its meaning must never change.
select code as unit
from units
where code = :code
  and (dimension, factor, divisor, "offset") <> (:dimension, :factor, :divisor, :shift)
