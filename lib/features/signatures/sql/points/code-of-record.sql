select :code as record
