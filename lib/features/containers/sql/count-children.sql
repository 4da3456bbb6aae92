select count(distinct lot_id) as lots from :found child
