select :login as name from badges where fold(code) = fold(:login)
