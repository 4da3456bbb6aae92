select case when :found.state is null then 'label.job-unknown' else :refusal end as code
where (:found.state = any(string_to_array(:from_states, ' '))) is not true
