select unnest(:ids::uuid[]) as id union select lot_id from fn.contents_of(:ids::uuid[])
