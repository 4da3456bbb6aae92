select code from tags where fold(code) = fold(:tag)
