select lot_id from fn.contents_of(:ids::uuid[])
