-- Barcodes and labels.
select 'gtins' as section, version, command_seq, 0::bigint as rank, jsonb_build_object(
  'gtin', gtin, 'material', material, 'enabled', enabled,
  'quantity', trim_scale(fn.convert(
    quantity, unit, (select unit from materials where code = gtins.material)))::text) as record
from gtins
union all
select 'scanner', version, command_seq, 0, definition
from barcode_setup
where kind = 'settings'
union all
select case kind when 'rule' then 'barcodeRules' else 'barcodePatterns' end, version, command_seq, 0,
  definition || jsonb_build_object('name', name)
from barcode_setup
where kind <> 'settings'
union all
select 'printers', version, command_seq, 0, record - 'version' from fn.label_printer_views
union all
select 'labelTypes', version, command_seq, 0, record - 'version' from fn.label_type_views
union all
select 'labelTemplates', version, command_seq, 0, record - 'version' from fn.label_template_views
