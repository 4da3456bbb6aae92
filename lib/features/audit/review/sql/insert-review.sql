insert into audit_reviews (command_seq, scope, through_seq, lot_id, outcome, findings)
values (
  :command.seq, :scope, :through,
  case when :scope - 'lot' = '{}' then fn.property_record('lot', :lot)::uuid end,
  :outcome, :findings)
