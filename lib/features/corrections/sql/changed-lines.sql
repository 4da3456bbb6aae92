select * from :lines line where quantity <> old_quantity or new_name is not null
