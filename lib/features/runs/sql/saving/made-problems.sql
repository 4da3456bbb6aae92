select problem as code, name, slot from :made made where problem is not null
