insert into setup_links (token_hash) values (:token_hash)
