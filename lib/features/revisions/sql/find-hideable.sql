select key, name from fn.hideable_records
where kind = :kind and key = (select fn.record_key(:kind, :code))
