delete from engine_log where :kind is null or kind = :kind
