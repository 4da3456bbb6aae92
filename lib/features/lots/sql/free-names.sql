-- The lot stays in history under a name that says what became of it.
update lots set name = name || ' (reversed ' || reversed_by || ')' where id = any(:yielding)
