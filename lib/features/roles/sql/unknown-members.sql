select id from :members member where not exists (select from accounts where id = member.id)
