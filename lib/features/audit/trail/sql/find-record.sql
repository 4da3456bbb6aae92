-- The key that the record's entries are found by, or null where there is no such record.
select case
  when :kind in ('lot', 'run', 'equipment') then fn.property_record(:kind, :key)
  when :kind = 'person' then (
    select id::text from accounts
    where id::text = lower(:key) or kind = 'person' and fold(login) = fold(:key))
  else :key
end as key
