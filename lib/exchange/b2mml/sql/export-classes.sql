select code, name, parent from classes where kind = :kind order by fold(code)
