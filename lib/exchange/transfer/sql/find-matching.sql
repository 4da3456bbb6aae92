select kind, match from import_matchings where header_digest = :header_digest
