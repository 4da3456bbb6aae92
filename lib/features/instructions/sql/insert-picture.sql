insert into instruction_pictures (sha256, type) values (:sha256, :type) on conflict do nothing
