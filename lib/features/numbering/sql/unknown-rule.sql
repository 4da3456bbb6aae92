select :rule as rule where not exists (select from numbering_rules where fold(code) = fold(:rule))
