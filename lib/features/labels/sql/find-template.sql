select name as template, layout
from label_templates
where not disabled and layout ->> 'type' = :type
  and (:template is null or fold(name) = fold(:template))
order by is_default desc, name
limit 1
