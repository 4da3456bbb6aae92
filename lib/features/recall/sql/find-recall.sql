select id, is_mock, closed_seq, reason from recalls where number = :number
