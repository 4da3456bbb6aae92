select
  case
    when :target.name is not null then 'label.printer-not-allowed'
    when :printer is null then 'label.no-printer'
    else 'label.printer-unknown'
  end as code,
  :printer as name, :design.template as template
where :target.is_allowed is not true
