select coalesce(:first, :design.first_number) as first, coalesce(:last, :design.last_number) as last
