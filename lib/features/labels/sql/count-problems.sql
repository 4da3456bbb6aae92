select
  case when :span.last < :span.first then 'label.nothing' else 'label.too-many' end as code,
  :most as most, :output as output
where :span.last < :span.first or (:span.last - :span.first + 1) * :copies > :most
