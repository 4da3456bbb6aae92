select 'recall.no-equipment' as code, :equipment as equipment
where :equipment is not null and fn.find_equipment(:equipment) is null
union all
select 'recall.starts-later', null where :started_at > clock_timestamp()
union all
select 'recall.nothing', null where cardinality(:roots.lot_id) = 0
