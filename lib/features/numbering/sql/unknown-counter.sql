select :counter as counter where :current.record is null
