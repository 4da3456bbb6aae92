-- The same as a decision gives its work.
select jsonb_build_object('review', :command.id, 'reviewSeq', :command.seq) || case
    when :is_deviation then jsonb_build_object('deviation', true, 'waive', :waived.code)
    else '{}'
  end as context
