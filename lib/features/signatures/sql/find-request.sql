select state, subject_kind, opened_by_id, replaced_seq from fn.request_states where id = :request_id
