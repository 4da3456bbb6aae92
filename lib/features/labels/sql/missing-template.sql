select
  case when :template is null then 'label.no-template' else 'label.template-unknown' end as code,
  :template as name, :type as type
where :design.template is null
