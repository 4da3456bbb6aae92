select wanted.name from :printers wanted
where not exists (select from label_printers where fold(name) = fold(wanted.name))
