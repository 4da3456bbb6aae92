select
  case when bill.code is null then 'bill.unknown' else 'bill.wrong-material' end as code,
  :named_bill as bill, bill.material
from (select) nothing
left join bills bill on fold(bill.code) = fold(:named_bill) and bill.is_current
where bill.code is null or fold(bill.material) is distinct from fold(:made)
