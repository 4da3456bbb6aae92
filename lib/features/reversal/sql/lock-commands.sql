select fn.lock_work_of(id) from unnest(:keys::uuid[]) id
