delete from pairing_codes where code_hash = :code_hash
