select name from roles
