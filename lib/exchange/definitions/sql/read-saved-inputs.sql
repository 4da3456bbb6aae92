select seq, type, input from commands where seq = any(:seqs::bigint[]) and type = any(:types)
