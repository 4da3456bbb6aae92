select
  lot.name as id, lot.id::text as iid, lot.number, lot.supplier,
  case when lot.is_container then (fn.contents_total(lot.id)).quantity else lot.quantity end
    as quantity,
  coalesce(case when lot.is_container then (fn.contents_total(lot.id)).unit end, lot.unit) as unit,
  case when lot.open_holds > 0 and lot.status <> 'terminated' then 'hold' else lot.status end
    as status,
  lot.expires, lot.level, lot.origin, lot.is_container as "isContainer",
  lot.is_serial as "isSerial", lot.created_at as "_createdOn",
  fn.lot_changed_at(lot.id, lot.command_seq) as "_modifiedOn",
  lot.id as lot, lot.parent_id as container, lot.material, lot.location
from lots lot
