select count(*) as lots from lots where id = any(:family.lot_id) and open_holds > 0
