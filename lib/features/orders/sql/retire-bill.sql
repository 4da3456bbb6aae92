update bills set is_current = false where fold(code) = fold(:code) and is_current
