select :account_id as id where :current.version is null
