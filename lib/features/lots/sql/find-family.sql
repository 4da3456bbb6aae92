select * from fn.families_of(:found.lot_id)
