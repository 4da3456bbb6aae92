-- With none named: the default printer if the template allows it, else the only one that it allows.
with allowed as (
  select printer.name, printer.is_default,
    coalesce(template.printers = '{}' or printer.name = any(template.printers), true) as is_allowed
  from label_printers printer
  left join label_templates template on template.name = :design.template
  where not printer.disabled
)
select name, is_allowed
from allowed
where case
  when :printer is not null then fold(name) = fold(:printer)
  else is_allowed and (is_default or (select count(*) from allowed where is_allowed) = 1)
end
