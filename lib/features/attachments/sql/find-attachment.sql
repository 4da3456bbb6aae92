select kind, name, sha256 from attachments where id = :id
