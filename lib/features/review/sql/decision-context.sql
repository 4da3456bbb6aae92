select
  cardinality(:items.id) as items,
  jsonb_build_object('review', :command.id, 'reviewSeq', :command.seq) || case
    when :outcome = 'deviation' then jsonb_build_object('deviation', true, 'waive', :waived.code)
    else '{}'
  end as context
