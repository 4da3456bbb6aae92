insert into subjects_in_use values (:subject) on conflict do nothing
