select * from fn.plan_equipment_path(:parts.name, :id, :level)
