select :lot.name as name where :lot.quantity is null
