select code, name, detail from fn.certification_obstacles(:lot_ids::uuid[])
