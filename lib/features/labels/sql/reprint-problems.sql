select
  case when :design.template is null then 'label.job-unknown' else 'label.range' end as code,
  :design.first_number as first, :design.last_number as last
where (
  :design.first_number <= :span.first and :span.first <= :span.last
  and :span.last <= :design.last_number) is not true
