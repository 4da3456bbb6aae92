select :copy.code as record
