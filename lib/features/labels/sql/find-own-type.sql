select name, fields from label_types
where fold(name) = fold(:layout ->> 'ownType') and subject = :layout ->> 'type'
