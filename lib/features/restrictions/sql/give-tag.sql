insert into lot_tags (tag, lot_id)
select :known.code, lot_id from :found found
on conflict do nothing
