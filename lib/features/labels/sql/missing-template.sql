select
  case
    when :template is not null then 'label.template-unknown'
    when :own_type is not null then 'label.no-own-template'
    else 'label.no-template'
  end as code,
  coalesce(:template, :own_type) as name, :type as type
where :design.template is null
