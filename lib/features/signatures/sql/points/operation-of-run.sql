select :operation.code as record
