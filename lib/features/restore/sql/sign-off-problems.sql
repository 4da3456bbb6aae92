select case
    when latest.number is distinct from :number or latest.signed_off_at is not null
      then 'restore.not-open'
    else 'restore.healing'
  end as code
from (select) one
left join (select * from restores order by number desc limit 1) latest on true
where latest.number is distinct from :number or latest.signed_off_at is not null
  or exists (select from resent_work where stage <> 'arriving')
