select problem as code, name, type from :new_values planned where problem is not null
