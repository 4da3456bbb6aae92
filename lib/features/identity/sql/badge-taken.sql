select :code as badge
where exists (select from badges where fold(code) = fold(:code))
  or exists (select from accounts where kind = 'person' and fold(login) = fold(:code))
