select
  record, :kind as kind,
  case when :material is null then :kind else 'lot' end as property_kind,
  coalesce((select code from materials where fold(code) = fold(:material)), :material, '') as material,
  coalesce(:serial::text, '') as serial,
  coalesce(:material, fn.property_scope(:kind, record)) as scope
from fn.property_record(:kind, :record) record
