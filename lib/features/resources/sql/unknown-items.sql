select name as path from :items item where id is null
