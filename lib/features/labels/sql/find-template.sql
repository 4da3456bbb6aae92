select name as template, layout
from label_templates
where not disabled and layout ->> 'type' = :type
  and (:template is null or fold(name) = fold(:template))
  and (fold(layout ->> 'ownType') is not distinct from fold(:own_type)
    or (:own_type is null and :template is not null))
order by is_default desc, name
limit 1
