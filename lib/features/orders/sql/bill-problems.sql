select
  case when known.code is null then 'material.unknown' else 'material.no-unit' end as code,
  sent.material, null as bill
from unnest(:lines.material || :material) sent(material)
left join materials known on fold(known.code) = fold(sent.material)
where known.unit is null
union all
select 'bill.material-fixed', :current.record ->> 'material', :code
where fold(:current.record ->> 'material') <> fold(:material)
union all
select 'bill.default-taken', bill.material, bill.code
from materials known
join bills bill on bill.material = known.code and bill.is_current and bill.is_default
where :is_default and fold(known.code) = fold(:material) and fold(bill.code) <> fold(:code)
