select
  (select record from fn.company_prefix_views) as prefix,
  (select coalesce(jsonb_agg(record order by name), '[]') from fn.label_type_views) as types,
  (select coalesce(jsonb_agg(record order by name), '[]') from fn.label_template_views) as templates,
  (select coalesce(jsonb_agg(record order by name), '[]') from fn.label_printer_views) as printers
