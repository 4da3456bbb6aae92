select count(distinct lot_id) as lots from :covered covered
