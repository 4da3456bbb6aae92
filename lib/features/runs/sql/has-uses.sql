select lot.name from fn.live_uses used join lots lot on lot.id = used.lot_id
where used.run_id = :run_id
