select :lot_step as step where :wanted.workflow is null
